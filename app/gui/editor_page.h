#pragma once

#include "app/gui/workspace.h"

#include <QSplitter>

namespace sordino {

class SidePanel;
class TimelineView;

/// The window's contents while a recording is open. It remembers where its dividers stand.
class EditorPage : public QSplitter {
public:
    explicit EditorPage(const Workspace& workspace);

    TimelineView& timeline() const { return *timeline_; }
    SidePanel& sidePanel() const { return *sidePanel_; }

private:
    TimelineView* timeline_;
    SidePanel* sidePanel_;
};

} // namespace sordino
