#include "widgets/panels/reduction_curve_editor.h"

#include "core/stages/denoise/common_parameters.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"

#include <qcustomplot.h>

namespace sordino {
namespace {

constexpr double kShownReductionDb = 60;
constexpr double kHandleRadius = 3.5;

} // namespace

ReductionCurveEditor::ReductionCurveEditor(const QCustomPlot& plot) : plot_(plot)
{
    setObjectName("reductionCurve");
    setAccessibleName(tr("Reduction curve"));
    const QString help =
        tr("Drag a point down to take more noise off there, or up to take less. A double click puts it back. "
           "The arrow keys choose and move a point too.");
    setAccessibleDescription(help);
    setToolTip(Text::plainTip(help));
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::SizeVerCursor);
    setFont(smallFont());
    connect(&plot, &QCustomPlot::afterReplot, this, qOverload<>(&QWidget::update));
}

void ReductionCurveEditor::setMethod(const Settings* method)
{
    const auto wanted = method != nullptr ? std::optional(*method) : std::nullopt;
    if (std::exchange(method_, wanted) != wanted) {
        update();
    }
    setVisible(method_.has_value());
}

/// A point beyond the recording's highest frequency stands at the edge.
QPointF ReductionCurveEditor::placeOf(std::size_t point) const
{
    const double x = plot_.xAxis->coordToPixel(kReductionCurve.at(point).hz);
    return {std::min(x, plot_.axisRect()->right() - kHandleRadius),
            heightOf(ReductionCurve(*method_).decibels.at(point))};
}

double ReductionCurveEditor::heightOf(double decibels) const
{
    const QRect area = plot_.axisRect()->rect();
    return std::lerp(area.top() + kHandleRadius, area.bottom() - kHandleRadius,
                     std::min(decibels / kShownReductionDb, 1.0));
}

std::size_t ReductionCurveEditor::pointNearest(double x) const
{
    std::size_t nearest = 0;
    for (std::size_t point = 1; point < kReductionCurve.size(); ++point) {
        nearest = std::abs(placeOf(point).x() - x) < std::abs(placeOf(nearest).x() - x) ? point : nearest;
    }
    return nearest;
}

void ReductionCurveEditor::setOffset(double decibels)
{
    const Parameter& offset = kReductionCurve.at(active_).offset;
    const double lowest = std::max(offset.minimum, -method_->number(kReduction));
    if (const double value = std::clamp(std::round(decibels), lowest, offset.maximum);
        value != method_->number(offset)) {
        emit edited(Settings(method_->set(offset, value)));
    }
    update();
}

void ReductionCurveEditor::paintEvent(QPaintEvent* /*event*/)
{
    if (!method_) {
        return;
    }
    const QRect area = plot_.axisRect()->rect();
    QPolygonF line{QPointF(area.left(), placeOf(0).y())};
    for (std::size_t point = 0; point < kReductionCurve.size(); ++point) {
        line.append(placeOf(point));
    }
    line.append({static_cast<double>(area.right()), line.back().y()});

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().muted, 1, Qt::DashLine));
    painter.drawPolyline(line);
    painter.setPen(theme().text);
    const bool showsActive = hasFocus() || dragStart_;
    for (std::size_t point = 0; point < kReductionCurve.size(); ++point) {
        painter.setBrush(showsActive && point == active_ ? theme().text : theme().base);
        painter.drawEllipse(placeOf(point), kHandleRadius, kHandleRadius);
    }
    painter.setPen(showsActive ? theme().text : theme().muted);
    // The spectra can run through the caption's corner.
    painter.setBackground(theme().base);
    painter.setBackgroundMode(Qt::OpaqueMode);
    painter.drawText(area.adjusted(0, 1, -4, 0), Qt::AlignRight | Qt::AlignTop,
                     showsActive ? tr("%1 off at %2")
                                       .arg(Text::decibels(ReductionCurve(*method_).decibels.at(active_)),
                                            Text::frequency(kReductionCurve.at(active_).hz))
                                 : "○ " + Text::fromCore(kReduction.name));
}

void ReductionCurveEditor::mousePressEvent(QMouseEvent* event)
{
    active_ = pointNearest(event->position().x());
    dragStart_ = {event->position().y(), method_->number(kReductionCurve.at(active_).offset)};
    update();
}

void ReductionCurveEditor::mouseMoveEvent(QMouseEvent* event)
{
    if (dragStart_ && method_) {
        const auto [y, offset] = *dragStart_;
        setOffset(offset + (event->position().y() - y) / (heightOf(1) - heightOf(0)));
    }
}

void ReductionCurveEditor::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    dragStart_.reset();
    update();
}

void ReductionCurveEditor::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    setOffset(0);
}

void ReductionCurveEditor::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        active_ =
            (active_ + (key == Qt::Key_Right ? 1 : kReductionCurve.size() - 1)) % kReductionCurve.size();
        update();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        setOffset(method_->number(kReductionCurve.at(active_).offset) + (key == Qt::Key_Down ? 1 : -1));
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace sordino
