#pragma once

#include "app/gui/workspace.h"
#include "widgets/timeline/lane_state.h"

#include <QObject>
#include <QPoint>

class QMenu;

namespace sordino {

class TimelineView;
struct Candidate;

/// Shows the original and the candidates as lanes, and lets the user add, name and remove them.
class LaneController : public QObject {
    Q_OBJECT

public:
    LaneController(const Workspace& workspace, TimelineView& view);

private:
    void connectActions();
    void showLanes();
    LaneState stateOf(const Candidate& candidate) const;
    LanePhrases phrasesOf(const Candidate& candidate) const;
    void showMenu(int id, QPoint globalPosition);
    void showSoundMenu(int id, Frames position, QPoint globalPosition);
    QMenu& newMenu() const;
    void updateActions();

    Workspace workspace_;
    TimelineView& view_;
};

} // namespace sordino
