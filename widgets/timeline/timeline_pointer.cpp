#include "widgets/timeline/timeline_pointer.h"

#include "widgets/timeline/region_tab.h"
#include "widgets/timeline/timeline_model.h"

#include <QWheelEvent>

#include <optional>

namespace sordino {
namespace {

constexpr double kEdgeReachPixels = 5;
constexpr double kLeastDragPixels = 4;

/// If `x` is on an edge of `range`, the other edge.
std::optional<Frames> oppositeEdge(FrameRange range, double x, const TimeAxis& axis)
{
    const double toStart = std::abs(axis.xOf(range.start) - x);
    const double toEnd = std::abs(axis.xOf(range.end) - x);
    if (range.empty() || std::min(toStart, toEnd) > kEdgeReachPixels) {
        return std::nullopt;
    }
    return toStart < toEnd ? range.end : range.start;
}

FrameRange spanning(Frames a, Frames b)
{
    return {std::min(a, b), std::max(a, b)};
}

} // namespace

Qt::CursorShape TimelinePointer::cursorAt(QPointF point, const TimeAxis& axis, bool withRegions) const
{
    switch (gripAt(point, axis, withRegions).kind) {
    case Grip::Kind::SelectionEdge:
    case Grip::Kind::RegionEdge:
        return Qt::SizeHorCursor;
    case Grip::Kind::RegionTab:
        return Qt::OpenHandCursor;
    case Grip::Kind::RegionClose:
        return Qt::PointingHandCursor;
    default:
        return point.x() < TimeAxis::kLeftMargin ? Qt::ArrowCursor : Qt::IBeamCursor;
    }
}

void TimelinePointer::press(QPointF point, const TimeAxis& axis, bool withRegions, bool extend)
{
    pressed_ = point;
    hzAt_ = nullptr;
    grip_ = gripAt(point, axis, withRegions);
    if (extend) {
        const FrameRange selection = model_.selection();
        const Frames farEdge = axis.frameAt(point.x()) < selection.centre() ? selection.end : selection.start;
        grip_ = {Grip::Kind::SelectionEdge, 0, selection.empty() ? model_.playhead() : farEdge};
        model_.setDragging(true);
        move(point, axis);
    }
}

void TimelinePointer::pressForBox(QPointF point, const TimeAxis& axis, std::function<double(double)> hzAt)
{
    pressed_ = point;
    hzAt_ = std::move(hzAt);
    grip_ = {Grip::Kind::Selection, 0, std::max(axis.frameAt(point.x()), axis.visible.start)};
}

void TimelinePointer::move(QPointF point, const TimeAxis& axis)
{
    if (!isPressed() || grip_.kind == Grip::Kind::RegionClose ||
        (!model_.isDragging() && std::abs(point.x() - pressed_.x()) < kLeastDragPixels)) {
        return;
    }
    model_.setDragging(true);
    const Frames position = std::clamp<Frames>(axis.frameAt(point.x()), 0, model_.whole().end);
    if (hzAt_) {
        const double bottom = std::max(pressed_.y(), point.y());
        const double top = std::min(pressed_.y(), point.y());
        model_.select(spanning(grip_.anchor, position), FrequencyBand{hzAt_(bottom), hzAt_(top)},
                      microphoneAt_(pressed_));
    } else if (grip_.kind == Grip::Kind::SelectionEdge) {
        model_.select(spanning(grip_.anchor, position), model_.band(), model_.selectedChannels());
    } else if (grip_.kind == Grip::Kind::Selection) {
        // A drag that stays in one microphone selects that alone.
        const ChannelGroup first = microphoneAt_(pressed_);
        model_.select(spanning(grip_.anchor, position), std::nullopt,
                      microphoneAt_(point) == first ? first : ChannelGroup());
    } else {
        dragRegionTo(position);
    }
    // Dragging past an edge pulls the view along.
    const Frames beyond = position - std::clamp(position, axis.visible.start, axis.visible.end);
    model_.setVisible(axis.visible.shifted(beyond / 4));
}

bool TimelinePointer::release(QPointF point, const TimeAxis& axis)
{
    const Grip grip = std::exchange(grip_, {});
    const bool dragged = model_.isDragging();
    const bool onRegion = grip.kind == Grip::Kind::RegionEdge || grip.kind == Grip::Kind::RegionTab;
    model_.setDragging(false);
    if (grip.kind == Grip::Kind::RegionClose && grip.region < model_.regions().size()) {
        std::vector<NoiseMark> regions = model_.regions();
        regions.erase(regions.begin() + static_cast<std::ptrdiff_t>(grip.region));
        model_.showRegions(regions);
        model_.commitRegions();
    } else if (dragged && onRegion) {
        model_.commitRegions();
    } else if (dragged) {
        emit model_.selectionDragged();
    } else if (grip.kind != Grip::Kind::None) {
        const Frames position = axis.frameAt(std::max<double>(point.x(), TimeAxis::kLeftMargin));
        if (!model_.selection().contains(position)) {
            model_.select({});
        }
        model_.seek(position);
        return true;
    }
    return false;
}

TimelinePointer::Grip TimelinePointer::gripAt(QPointF point, const TimeAxis& axis, bool withRegions) const
{
    const Frames position = std::max(axis.frameAt(point.x()), axis.visible.start);
    if (const auto anchor = oppositeEdge(model_.selection(), point.x(), axis)) {
        return {Grip::Kind::SelectionEdge, 0, *anchor};
    }
    for (std::size_t index = 0; withRegions && index < model_.regions().size(); ++index) {
        const FrameRange region = model_.regions()[index].range;
        const RegionTab tab(region, axis);
        if (tab.closeButton.contains(point.toPoint())) {
            return {Grip::Kind::RegionClose, index};
        }
        if (tab.whole.isValid() && tab.whole.contains(point.toPoint())) {
            return {Grip::Kind::RegionTab, index, position - region.start};
        }
        if (const auto anchor = oppositeEdge(region, point.x(), axis)) {
            return {Grip::Kind::RegionEdge, index, *anchor};
        }
    }
    return {Grip::Kind::Selection, 0, position};
}

void TimelinePointer::dragRegionTo(Frames position)
{
    std::vector<NoiseMark> regions = model_.regions();
    if (grip_.region >= regions.size()) {
        return;
    }
    FrameRange& range = regions[grip_.region].range;
    if (grip_.kind == Grip::Kind::RegionEdge) {
        range = spanning(grip_.anchor, position);
    } else {
        const Frames start =
            std::clamp<Frames>(position - grip_.anchor, 0, model_.whole().end - range.length());
        range = range.shifted(start - range.start);
    }
    model_.showRegions(regions);
}

void scrollOrZoom(TimelineModel& model, const QWheelEvent& event, Frames anchor)
{
    constexpr double kZoomPerNotch = 1.4;
    constexpr double kPagesPerNotch = 0.1;
    if (event.modifiers().testFlag(Qt::ControlModifier)) {
        model.zoom(std::pow(kZoomPerNotch, notchesOf(event)), anchor);
    } else {
        const double frames =
            notchesOf(event) * kPagesPerNotch * static_cast<double>(model.visible().length());
        model.setVisible(model.visible().shifted(-std::llround(frames)));
    }
}

double notchesOf(const QWheelEvent& event)
{
    const QPoint turn = event.angleDelta();
    return (std::abs(turn.x()) > std::abs(turn.y()) ? turn.x() : turn.y()) /
           double{QWheelEvent::DefaultDeltasPerStep};
}

} // namespace sordino
