#pragma once

#include <QFileDialog>

namespace sordino {

struct FileQuestion {
    QString title;
    /// The folder to start in, or for saving the path to suggest.
    QString start;
    QStringList filters;
    /// Asks for a name to save under if this is set, and adds it to a name that has none.
    QString suffixToSave = {};
};

/// Asks for a file without holding up the event loop. `onChosen` gets the path and the index of the filter.
inline void askForFile(QWidget& window, const FileQuestion& question,
                       const std::function<void(const QString&, int)>& onChosen)
{
    const bool saving = !question.suffixToSave.isEmpty();
    auto* dialog = new QFileDialog(&window, question.title, question.start);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(question.filters);
    dialog->setAcceptMode(saving ? QFileDialog::AcceptSave : QFileDialog::AcceptOpen);
    dialog->setFileMode(saving ? QFileDialog::AnyFile : QFileDialog::ExistingFile);
    dialog->setDefaultSuffix(question.suffixToSave);
    QObject::connect(
        dialog, &QFileDialog::fileSelected, &window, [dialog, question, onChosen](const QString& path) {
            onChosen(path,
                     std::max(static_cast<int>(question.filters.indexOf(dialog->selectedNameFilter())), 0));
        });
    dialog->open();
}

/// The filters for a recording to read.
inline QStringList recordingFilters()
{
    return {QCoreApplication::translate("FileDialog", "Recordings and videos (%1)")
                .arg("*.wav *.bwf *.rf64 *.w64 *.aif *.aiff *.caf *.flac *.wv *.ogg *.oga *.opus *.mp3 *.m4a "
                     "*.aac *.amr "
                     "*.wma *.webm *.mp4 *.mov *.mkv"),
            QCoreApplication::translate("FileDialog", "All files (*)")};
}

} // namespace sordino
