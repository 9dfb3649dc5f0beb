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

private:
    void showFormat();
    void showSelection();
    void showTask();

    Workspace workspace_;
    QLabel* format_;
    QLabel* selection_;
    QLabel* pointed_;
    QWidget* task_;
    QLabel* taskLabel_;
    QProgressBar* progress_;
};

} // namespace sordino
