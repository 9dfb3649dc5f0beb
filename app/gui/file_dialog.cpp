#include "app/gui/file_dialog.h"

#include "core/io/file_type.h"

#include <QCoreApplication>

namespace sordino {
namespace {

QFileDialog* makeFileDialog(QWidget& window, const FileQuestion& question, QFileDialog::FileMode mode)
{
    auto* dialog = new QFileDialog(&window, question.title, question.start);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(question.filters);
    dialog->setAcceptMode(mode == QFileDialog::AnyFile ? QFileDialog::AcceptSave : QFileDialog::AcceptOpen);
    dialog->setFileMode(mode);
    return dialog;
}

} // namespace

void askForFile(QWidget& window, const FileQuestion& question,
                const std::function<void(const QString&, int)>& onChosen)
{
    const bool saving = !question.suffixToSave.isEmpty();
    QFileDialog* const dialog =
        makeFileDialog(window, question, saving ? QFileDialog::AnyFile : QFileDialog::ExistingFile);
    if (saving) {
        dialog->setDefaultSuffix(question.suffixToSave);
        QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& filter) {
            dialog->setDefaultSuffix(filter.section("*.", -1).chopped(1));
        });
    }
    QObject::connect(
        dialog, &QFileDialog::fileSelected, &window, [dialog, question, onChosen](const QString& path) {
            onChosen(path,
                     std::max(static_cast<int>(question.filters.indexOf(dialog->selectedNameFilter())), 0));
        });
    dialog->open();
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
