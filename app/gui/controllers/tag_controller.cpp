#include "app/gui/controllers/tag_controller.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/document.h"
#include "core/io/metadata/cover_file.h"
#include "widgets/panels/tag_dialog.h"

#include <QApplication>

namespace sordino {

TagController::TagController(const Workspace& workspace) : workspace_(workspace), loading_(workspace.feedback)
{
    connect(workspace.actions.editTags, &QAction::triggered, this, &TagController::showDialog);
    connect(&workspace.document, &Document::historyChanged, this,
            [this] { workspace_.actions.editTags->setEnabled(workspace_.document.isReady()); });
}

void TagController::showDialog()
{
    const Description& description = *workspace_.document.revision()->metadata.source;
    // The export dialog asks for this too.
    QWidget* const parent = QApplication::activeModalWidget();
    auto* dialog = new TagDialog(description.tags, parent != nullptr ? parent : &workspace_.window);
    const bool hasFront = !description.covers.empty() && description.covers.front().role == kFrontCover;
    dialog->offerCover(hasFront ? description.covers.front() : CoverPicture());
    connect(dialog, &TagDialog::coverWanted, this, [this, dialog] { askForCover(*dialog); });
    connect(dialog, &QDialog::finished, this, [this, dialog](int answer) {
        loading_.stop();
        const edit::SetTags edit{dialog->changes(), dialog->newCover()};
        if (answer == QDialog::Accepted && (!edit.changes.empty() || edit.frontCover)) {
            workspace_.document.commit(edit, workspace_.document.audio());
        }
    });
    dialog->open();
}

void TagController::askForCover(TagDialog& dialog)
{
    askForFile(dialog,
               {tr("Choose a cover"),
                QFileInfo(workspace_.document.path()).path(),
                {tr("Pictures (*.jpg *.jpeg *.png *.JPG *.PNG)")}},
               [this, &dialog](const QString& path, int /*filter*/) {
                   loading_.start(
                       tr("Opening the picture"),
                       [&dialog, path](const Job& /*job*/, const BackgroundTask::Context& /*context*/) {
                           return [&dialog, cover = loadCover(nativePath(path))] { dialog.setCover(cover); };
                       });
               });
}

} // namespace sordino
