#pragma once

#include "core/audio/frame_range.h"

#include <QWidget>

#include <optional>

namespace sordino {

class TimelineModel;
struct RulerMark;

/// The time scale over a column of lanes, under the file's markers. Clicking or dragging in it seeks. A
/// marker's flag is dragged to move it, and double-clicked to name it.
class Ruler : public QWidget {
    Q_OBJECT

public:
    explicit Ruler(TimelineModel& model);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    int markerRowHeight() const;
    void drawMarkers(QPainter& painter) const;
    /// The one whose flag is at `point`, or null.
    const RulerMark* markerAt(QPoint point) const;

    int indexOf(const RulerMark& marker) const;

    struct Drag {
        int marker;
        int startX;
        /// None until the mouse has moved far enough to mean it.
        std::optional<Frames> position = std::nullopt;
    };

    TimelineModel& model_;
    std::optional<Drag> drag_;
};

} // namespace sordino
