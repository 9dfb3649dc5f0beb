#pragma once

#include "widgets/timeline/lane_state.h"

#include <QWidget>

class QFrame;
class QGridLayout;
class QScrollArea;

namespace sordino {

class Lane;
class Overview;
class Ruler;
class TimelineModel;

/// The overview, the ruler and the lanes, stacked or in a grid.
class TimelineView : public QWidget {
    Q_OBJECT

public:
    /// `selectionActions` are offered in a small bar above the selection.
    TimelineView(TimelineModel& model, const QList<QAction*>& selectionActions,
                 const QList<QAction*>& boxActions);

    /// The original comes first. Lanes are matched by id.
    void setLanes(const std::vector<LaneState>& states);
    Lane* lane(int id) const;

signals:
    void laneActivated(int id);
    void laneMenuRequested(int id, QPoint globalPosition);
    void soundMenuRequested(int id, sordino::Frames position, QPoint globalPosition);
    void modeMenuRequested(int id, QPoint globalPosition);
    void laneRemovedToggled(int id, bool shown);
    void laneRenamed(int id, const QString& name);
    void pointed(const QString& description);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Lane* makeLane(int id);
    int wantedColumns() const;
    void arrange();
    void placeSelectionBar();
    void step(Frames distance, bool extend);

    TimelineModel& model_;
    Overview* overview_;
    QScrollArea* scrollArea_;
    QGridLayout* rulerRow_;
    QGridLayout* grid_;
    QFrame* selectionBar_;
    QFrame* boxBar_;
    std::vector<Ruler*> rulers_;
    std::vector<Lane*> lanes_;
};

} // namespace sordino
