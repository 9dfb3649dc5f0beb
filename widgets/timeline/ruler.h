#pragma once

#include <QWidget>

namespace sordino {

class TimelineModel;

/// The time scale over a column of lanes. Clicking or dragging in it seeks.
class Ruler : public QWidget {
    Q_OBJECT

public:
    explicit Ruler(TimelineModel& model);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    TimelineModel& model_;
};

} // namespace sordino
