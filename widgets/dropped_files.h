#pragma once

#include <QDropEvent>
#include <QMimeData>

namespace sordino {

/// Accepts a drag or a drop if it holds local files or folders, and returns them.
inline QStringList acceptDroppedFiles(QDropEvent& event)
{
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile()) {
            paths.append(url.toLocalFile());
        }
    }
    // Never a move, which would have the file manager delete the original.
    event.setDropAction(Qt::CopyAction);
    event.setAccepted(!paths.isEmpty());
    return paths;
}

} // namespace sordino
