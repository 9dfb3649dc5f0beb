#include "app/gui/file_dialog.h"

#include "core/io/file_type.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QHeaderView>
#include <QMessageBox>
#include <QTreeView>

namespace sordino {
namespace {

QFileDialog* makeFileDialog(QWidget& window, const FileQuestion& question, QFileDialog::FileMode mode)
{
    auto* dialog = new QFileDialog(&window, question.title, question.start);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (question.panel != nullptr) {
        dialog->setOption(QFileDialog::DontUseNativeDialog);
        auto& grid = *static_cast<QGridLayout*>(dialog->layout());
        grid.addWidget(question.panel, grid.rowCount(), 0, 1, -1);
        dialog->resize(780, 560);
        QHeaderView& columns = *dialog->findChild<QTreeView*>("treeView")->header();
        columns.setStretchLastSection(false);
        columns.setSectionResizeMode(QHeaderView::ResizeToContents);
        columns.setSectionResizeMode(0, QHeaderView::Stretch);
    }
    dialog->setNameFilters(question.filters);
    dialog->setAcceptMode(mode == QFileDialog::AnyFile ? QFileDialog::AcceptSave : QFileDialog::AcceptOpen);
    dialog->setFileMode(mode);
    return dialog;
}

} // namespace

void askBeforeReplacing(QWidget& window, const QString& path, const std::function<void()>& proceed)
{
    if (!QFileInfo::exists(path)) {
        return proceed();
    }
    auto* box = new QMessageBox(
        QMessageBox::Warning, QCoreApplication::translate("FileDialog", "Replace the file?"),
        QCoreApplication::translate("FileDialog", "“%1” exists already. Do you want to replace it?")
            .arg(QFileInfo(path).fileName()),
        QMessageBox::Yes | QMessageBox::No, &window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setDefaultButton(QMessageBox::No);
    QObject::connect(
        box, &QDialog::finished, &window,
        [proceed](int answer) {
            if (answer == QMessageBox::Yes) {
                proceed();
            }
        },
        Qt::QueuedConnection);
    box->open();
}

QFileDialog& askForFile(QWidget& window, const FileQuestion& question,
                        const std::function<void(const QString&, int)>& onChosen)
{
    const bool saving = !question.suffixToSave.isEmpty();
    QFileDialog* const dialog =
        makeFileDialog(window, question, saving ? QFileDialog::AnyFile : QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, &window,
                     [&window, dialog, question, onChosen, saving](const QString& path) {
                         const QString filter = dialog->selectedNameFilter();
                         const int index = std::max(static_cast<int>(question.filters.indexOf(filter)), 0);
                         if (!saving || QFileInfo(path).fileName().contains('.')) {
                             return onChosen(path, index);
                         }
                         // Not by setDefaultSuffix(): Qt adds that after a native dialog has looked whether
                         // the file exists.
                         const QString whole =
                             path + '.' +
                             (index > 0 ? filter.section("*.", -1).chopped(1) : question.suffixToSave);
                         askBeforeReplacing(window, whole, [=] { onChosen(whole, index); });
                     });
    dialog->open();
    return *dialog;
}

void askForPaths(QWidget& window, const FileQuestion& question, QFileDialog::FileMode mode,
                 const std::function<void(const QStringList&)>& onChosen)
{
    QFileDialog* const dialog = makeFileDialog(window, question, mode);
    dialog->setOption(QFileDialog::ShowDirsOnly, mode == QFileDialog::Directory);
    QObject::connect(dialog, &QFileDialog::filesSelected, &window, onChosen);
    dialog->open();
}

QStringList recordingFilters(bool withProjects)
{
    QStringList patterns;
    for (const std::string_view extension : recordingExtensions()) {
        // Recorders write upper case, and some desktops' dialogs mind that.
        patterns << "*." + QString::fromUtf8(extension) << "*." + QString::fromUtf8(extension).toUpper();
    }
    const QString name =
        withProjects
            ? QCoreApplication::translate("FileDialog", "Recordings, videos and projects (%1 *.sordino)")
            : QCoreApplication::translate("FileDialog", "Recordings and videos (%1)");
    return {name.arg(patterns.join(' ')), QCoreApplication::translate("FileDialog", "All files (*)")};
}

QString projectFilter()
{
    return QCoreApplication::translate("FileDialog", "Sordino projects (*.sordino)");
}

QString profileFilter()
{
    return QCoreApplication::translate("FileDialog", "Noise profiles (*.json)");
}

} // namespace sordino
