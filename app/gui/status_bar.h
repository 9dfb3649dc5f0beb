#pragma once

#include "app/gui/workspace.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace sordino {

/// The recording's format, the selection, what is under the mouse, and the work under way.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(const Workspace& workspace);

    void showPointed(const QString& description);

signals:
    /// It has the keyboard's focus to pass on.
    void focusReleased();

private:
    void showFormat();
    void showTask();

    Workspace workspace_;
    QLabel* format_;
    QLabel* pointed_;
    QWidget* task_;
    QLabel* taskLabel_;
    QProgressBar* progress_;
};

} // namespace sordino
