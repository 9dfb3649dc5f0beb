#include "widgets/timeline/ruler.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"
#include "widgets/timeline/timeline_pointer.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace sordino {
namespace {

constexpr int kFlagMargin = 4;

/// The shortest round step of at least `seconds`.
double roundStep(double seconds)
{
    if (seconds <= 10) {
        const double decade = std::pow(10.0, std::floor(std::log10(seconds)));
        for (const double factor : {1, 2, 5, 10}) {
            if (factor * decade >= seconds) {
                return factor * decade;
            }
        }
    }
    for (const double step : {15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800}) {
        if (step >= seconds) {
            return step;
        }
    }
    return 6 * 3600;
}

int decimalsFor(double step)
{
    return std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
}

} // namespace

Ruler::Ruler(TimelineModel& model) : model_(model)
{
    setFont(smallFont());
    const auto fitMarkers = [this] {
        drag_.reset();
        setFixedHeight(markerRowHeight() + fontMetrics().height() + 8);
        update();
    };
    fitMarkers();
    connect(&model, &TimelineModel::markersChanged, this, fitMarkers);
    setAccessibleName(tr("Time ruler"));
    connect(&model, &TimelineModel::viewChanged, this, qOverload<>(&QWidget::update));
    connect(&model, &TimelineModel::playheadMoved, this, qOverload<>(&QWidget::update));
}

bool Ruler::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto& help = *static_cast<QHelpEvent*>(event);
        const RulerMark* const marker = markerAt(help.pos());
        QToolTip::showText(help.globalPos(), marker != nullptr ? Text::plainTip(marker->label) : QString(),
                           this);
        return true;
    }
    return QWidget::event(event);
}

void Ruler::paintEvent(QPaintEvent* /*event*/)
{
    const TimeAxis axis{model_.visible(), width()};
    const double start = secondsIn(axis.visible.start, model_.sampleRate());
    const double secondsPerPixel = axis.framesPerPixel() / model_.sampleRate();
    const double end = start + secondsPerPixel * axis.width();
    const int widestLabel =
        fontMetrics().horizontalAdvance(Text::time(end, decimalsFor(secondsPerPixel * 40)));
    const double step = roundStep(secondsPerPixel * (widestLabel + 28));

    QPainter painter(this);
    painter.setPen(theme().muted);
    painter.fillRect(TimeAxis::kLeftMargin, height() - 1, axis.width(), 1, theme().border);
    for (auto tick = std::llround(std::ceil(start / step)); static_cast<double>(tick) * step <= end; ++tick) {
        const double seconds = static_cast<double>(tick) * step;
        const int x = TimeAxis::kLeftMargin + qRound((seconds - start) / secondsPerPixel);
        const QString label = Text::time(seconds, decimalsFor(step));
        painter.fillRect(x, height() - 8, 1, 8, theme().disabled);
        if (x + 4 + fontMetrics().horizontalAdvance(label) <= width()) {
            painter.drawText(x + 4, height() - 6, label);
        }
    }

    drawMarkers(painter);
    if (axis.visible.widened(1).contains(model_.playhead())) {
        const double x = axis.pixelOf(model_.playhead()) + 0.5;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().text);
        painter.drawPolygon(
            QPolygonF({{x - 5, height() - 7.0}, {x + 5, height() - 7.0}, {x, height() - 0.0}}));
    }
}

void Ruler::mousePressEvent(QMouseEvent* event)
{
    if (const RulerMark* const marker = markerAt(event->position().toPoint())) {
        const FrameRange range = marker->range;
        drag_ = Drag{indexOf(*marker), event->position().toPoint().x()};
        model_.select(range);
        model_.markSelectionUsed();
        model_.seek(range.start);
    } else {
        mouseMoveEvent(event);
    }
}

void Ruler::mouseMoveEvent(QMouseEvent* event)
{
    const TimeAxis axis{model_.visible(), width()};
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        return;
    }
    if (!drag_) {
        return model_.seek(axis.frameAt(event->position().x()));
    }
    const int distance = event->position().toPoint().x() - drag_->startX;
    if (drag_->position || std::abs(distance) >= QApplication::startDragDistance()) {
        drag_->position =
            model_.markers().at(drag_->marker).range.start + std::llround(distance * axis.framesPerPixel());
        update();
    }
}

void Ruler::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (const auto drag = std::exchange(drag_, std::nullopt); drag && drag->position) {
        model_.moveMarker(drag->marker, *drag->position);
        update();
    }
}

void Ruler::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const RulerMark* const marker = markerAt(event->position().toPoint())) {
        model_.openMarker(indexOf(*marker));
    } else {
        mousePressEvent(event);
    }
}

int Ruler::indexOf(const RulerMark& marker) const
{
    return static_cast<int>(&marker - model_.markers().data());
}

void Ruler::wheelEvent(QWheelEvent* event)
{
    scrollOrZoom(model_, *event, TimeAxis{model_.visible(), width()}.frameAt(event->position().x()));
}

int Ruler::markerRowHeight() const
{
    return model_.markers().empty() ? 0 : fontMetrics().height() + 3;
}

void Ruler::drawMarkers(QPainter& painter) const
{
    const TimeAxis axis{model_.visible(), width()};
    const std::vector<RulerMark>& markers = model_.markers();
    painter.setClipRect(TimeAxis::kLeftMargin, 0, width(), height());
    painter.setPen(theme().text);
    for (auto marker = markers.begin(); marker != markers.end(); ++marker) {
        const int x = axis.pixelOf(marker->range.start);
        const int next = marker + 1 != markers.end() ? axis.pixelOf(marker[1].range.start) : width();
        painter.fillRect(x, markerRowHeight() - 2, axis.pixelOf(marker->range.end) - x, 2, theme().muted);
        if (next > x && x >= TimeAxis::kLeftMargin && x <= axis.right()) {
            const QString label =
                fontMetrics().elidedText(marker->label, Qt::ElideRight, next - x - 2 * kFlagMargin);
            const QRect flag(x, 1,
                             std::min(fontMetrics().horizontalAdvance(label) + 2 * kFlagMargin, next - x),
                             markerRowHeight() - 3);
            painter.fillRect(flag, theme().pressed);
            painter.drawText(flag, Qt::AlignCenter, label);
            painter.fillRect(x, 1, 1, markerRowHeight() - 1, theme().text);
            painter.fillRect(x, height() - 5, 1, 5, theme().text);
        }
    }
    if (drag_ && drag_->position) {
        painter.fillRect(axis.pixelOf(*drag_->position), 0, 2, height(), theme().accent);
    }
    painter.setClipping(false);
}

const RulerMark* Ruler::markerAt(QPoint point) const
{
    const TimeAxis axis{model_.visible(), width()};
    const RulerMark* found = nullptr;
    for (const RulerMark& marker : model_.markers()) {
        const int into = point.x() - axis.pixelOf(marker.range.start);
        if (point.y() < markerRowHeight() && axis.visible.widened(1).contains(marker.range.start) &&
            into >= -kFlagMargin && into < fontMetrics().horizontalAdvance(marker.label) + 2 * kFlagMargin) {
            found = &marker;
        }
    }
    return found;
}

} // namespace sordino
