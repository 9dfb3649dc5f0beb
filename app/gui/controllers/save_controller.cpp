#include "app/gui/controllers/save_controller.h"

#include "app/gui/actions.h"
#include "app/gui/file_dialog.h"
#include "app/gui/file_path.h"
#include "app/gui/models/document.h"
#include "app/gui/models/work.h"

namespace sordino {

SaveController::SaveController(const Workspace& workspace)
    : workspace_(workspace), saving_(workspace.feedback)
{
    connect(workspace.actions.saveProject, &QAction::triggered, this, [this] { save([] {}); });
    connect(workspace.actions.saveProjectAs, &QAction::triggered, this, [this] { askForPath([] {}); });
    connect(&workspace.work, &Work::saveWanted, this, &SaveController::save);
    connect(&workspace.document, &Document::replaced, this, [this] { ++documentNumber_; });
    connect(&workspace.document, &Document::historyChanged, this, [this] {
        workspace_.actions.saveProject->setEnabled(workspace_.document.isReady());
        workspace_.actions.saveProjectAs->setEnabled(workspace_.document.isReady());
    });
}

void SaveController::save(const std::function<void()>& onSaved)
{
    workspace_.work.path().isEmpty() ? askForPath(onSaved) : write(workspace_.work.path(), onSaved);
}

void SaveController::askForPath(const std::function<void()>& onSaved)
{
    const QFileInfo like(workspace_.work.path().isEmpty() ? workspace_.document.path()
                                                          : workspace_.work.path());
    const QString suggestion = like.dir().filePath(like.completeBaseName() + ".sordino");
    askForFile(
        workspace_.window, {tr("Save the project"), suggestion, {projectFilter()}, "sordino"},
        [this, onSaved](const QString& path, int /*filter*/) {
            if (isProjectPath(nativePath(path))) {
                write(path, onSaved);
            } else {
                workspace_.feedback.fail(Feedback::words(
                    {{MessageId::UnknownFileType, {path.toStdString(), std::string(kProjectExtension)}}}));
            }
        });
}

void SaveController::write(const QString& path, const std::function<void()>& onSaved)
{
    if (!workspace_.document.isReady()) {
        return;
    }
    const auto work = [this, path, onSaved, number = documentNumber_, project = workspace_.work.snapshot()](
                          const Job& job, const BackgroundTask::Context& /*context*/) {
        return
            [this, path, onSaved, number, project, warnings = saveProject(nativePath(path), project, job)] {
                workspace_.feedback.report(
                    tr("Saved the project to “%1”.").arg(QDir::toNativeSeparators(path)), warnings);
                if (number == documentNumber_) {
                    workspace_.work.markSaved(project, path);
                    onSaved();
                }
            };
    };
    saving_.start(tr("Saving"), work);
}

} // namespace sordino
