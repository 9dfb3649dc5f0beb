#pragma once

#include "app/gui/workspace.h"

#include <QToolBar>

class QSpacerItem;
class QToolButton;

namespace sordino {

class LevelMeter;

/// The main task from left to right: open, denoise, listen, export.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit ToolBar(const Workspace& workspace);

    LevelMeter& meter() const { return *meter_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addStretch();
    static void nameWhatIsHeard(const Workspace& workspace, QWidget& resultButton, QSpacerItem& wish);

    LevelMeter* meter_;
    QAction* meterSlot_ = nullptr;
    QList<QToolButton*> shrinkable_;
};

} // namespace sordino
