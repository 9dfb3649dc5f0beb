#pragma once

#include "app/gui/workspace.h"

#include <QToolBar>

class QSpacerItem;

namespace sordino {

class LevelMeter;

/// The main task from left to right: open, denoise, listen, export.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit ToolBar(const Workspace& workspace);

    LevelMeter& meter() const { return *meter_; }

private:
    void addStretch();
    static void nameWhatIsHeard(const Workspace& workspace, QWidget& resultButton, QSpacerItem& wish);

    LevelMeter* meter_;
};

} // namespace sordino
