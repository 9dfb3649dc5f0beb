#pragma once

#include <QFileDialog>

namespace sordino {

struct FileQuestion {
    QString title;
    /// The folder to start in, or for saving the path to suggest.
    QString start;
    QStringList filters;
    /// Asks for a name to save under if this is set. A name with no suffix gets that of the chosen filter.
    QString suffixToSave = {};
    /// Is shown under the file's name. The system's own dialog has no place for it, so Qt's is used.
    QWidget* panel = nullptr;
};

// These ask without holding up the event loop.

/// `onChosen` gets the path and the index of the filter.
QFileDialog& askForFile(QWidget& window, const FileQuestion& question,
                        const std::function<void(const QString&, int)>& onChosen);

/// Calls `proceed` at once if there is nothing at `path`.
void askBeforeReplacing(QWidget& window, const QString& path, const std::function<void()>& proceed);

/// For several files, or a folder.
void askForPaths(QWidget& window, const FileQuestion& question, QFileDialog::FileMode mode,
                 const std::function<void(const QStringList&)>& onChosen);

/// The filters for a recording to read.
QStringList recordingFilters(bool withProjects = false);
QString projectFilter();
QString profileFilter();

} // namespace sordino
