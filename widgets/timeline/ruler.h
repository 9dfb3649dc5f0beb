#pragma once

#include <QWidget>

namespace sordino {

class TimelineModel;
struct RulerMark;

/// The time scale over a column of lanes, under the file's markers. Clicking or dragging in it seeks.
class Ruler : public QWidget {
    Q_OBJECT

public:
    explicit Ruler(TimelineModel& model);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    int markerRowHeight() const;
    void drawMarkers(QPainter& painter) const;
    /// The one whose flag is at `point`, or null.
    const RulerMark* markerAt(QPoint point) const;

    TimelineModel& model_;
};

} // namespace sordino
