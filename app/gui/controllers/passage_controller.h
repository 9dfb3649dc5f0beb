#pragma once

#include "app/gui/workspace.h"
#include "core/stages/denoise/passages.h"

#include <QObject>

namespace sordino {

class TimelineView;

/// Sets the selection of B to one of Auto's modes.
class PassageController : public QObject {
    Q_OBJECT

public:
    PassageController(const Workspace& workspace, TimelineView& view);

private:
    void setSelectionTo(AutoMode mode);
    void updateActions();

    Workspace workspace_;
};

} // namespace sordino
