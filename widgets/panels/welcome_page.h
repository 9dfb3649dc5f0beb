#pragma once

#include <QWidget>

class QFrame;
class QVBoxLayout;

namespace sordino {

/// The empty window: a drop target, the ways to start, and recent files.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    /// The first action is the main one.
    explicit WelcomePage(const QList<QAction*>& waysToStart);

    void setRecentFiles(const QStringList& paths);
    void setDragOver(bool over);

signals:
    void recentFileChosen(const QString& path);

private:
    QFrame* target_;
    QVBoxLayout* recent_;
};

} // namespace sordino
