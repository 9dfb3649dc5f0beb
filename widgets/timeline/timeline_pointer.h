#pragma once

#include "widgets/timeline/time_axis.h"

#include <QPointF>

#include "core/audio/routing.h"
#include <functional>

class QWheelEvent;

namespace sordino {

class TimelineModel;

/// Turns the mouse in a lane into seeking, selecting, and moving, resizing or removing noise regions.
class TimelinePointer {
public:
    /// `microphoneAt` gives the channels of the microphone at a point, or none.
    TimelinePointer(TimelineModel& model, std::function<ChannelGroup(QPointF)> microphoneAt)
        : model_(model), microphoneAt_(std::move(microphoneAt))
    {
    }

    /// `withRegions` is for the lane that shows them.
    Qt::CursorShape cursorAt(QPointF point, const TimeAxis& axis, bool withRegions) const;
    void press(QPointF point, const TimeAxis& axis, bool withRegions, bool extend);
    /// Starts a box. `hzAt` gives the frequency at a height in the widget.
    void pressForBox(QPointF point, const TimeAxis& axis, std::function<double(double)> hzAt);
    void move(QPointF point, const TimeAxis& axis);
    /// Returns whether it was a click, rather than a drag.
    bool release(QPointF point, const TimeAxis& axis);

    bool isPressed() const { return grip_.kind != Grip::Kind::None; }

private:
    struct Grip {
        enum class Kind { None, Selection, SelectionEdge, RegionEdge, RegionTab, RegionClose };
        Kind kind = Kind::None;
        std::size_t region = 0;
        /// The end that stays, or for a tab how far into the region it was gripped.
        Frames anchor = 0;
    };

    Grip gripAt(QPointF point, const TimeAxis& axis, bool withRegions) const;
    void dragRegionTo(Frames position);

    TimelineModel& model_;
    std::function<ChannelGroup(QPointF)> microphoneAt_;
    Grip grip_;
    QPointF pressed_;
    /// Only while a box is drawn.
    std::function<double(double)> hzAt_;
};

/// The wheel scrolls in time, and zooms with Ctrl.
void scrollOrZoom(TimelineModel& model, const QWheelEvent& event, Frames anchor);

/// A wheel's turn in notches, whichever way it is tilted.
double notchesOf(const QWheelEvent& event);

} // namespace sordino
