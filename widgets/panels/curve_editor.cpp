#include "widgets/panels/curve_editor.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"

#include <qcustomplot.h>

namespace sordino {
namespace {

constexpr double kHandleRadius = 5;

} // namespace

CurveEditor::CurveEditor(const QCustomPlot& plot, std::size_t points, const QString& help)
    : plot_(plot), points_(points)
{
    setAccessibleDescription(help);
    setToolTip(Text::plainTip(help));
    setFocusPolicy(Qt::TabFocus);
    setFont(smallFont());
    connect(&plot, &QCustomPlot::afterReplot, this, qOverload<>(&QWidget::update));
}

void CurveEditor::setSettings(const Settings* settings)
{
    const auto wanted = settings != nullptr ? std::optional(*settings) : std::nullopt;
    if (std::exchange(settings_, wanted) != wanted) {
        update();
    }
    setVisible(settings_.has_value());
}

int CurveEditor::scaleWidth()
{
    const QFontMetrics metrics(smallFont());
    return metrics.horizontalAdvance(Text::decibels(-18)) + metrics.height() + 20;
}

QRectF CurveEditor::area() const
{
    const QRect all = plot_.axisRect()->rect();
    return {QPointF(all.left(), all.top() + kHandleRadius),
            QPointF(all.right() - kHandleRadius, all.bottom() - kHandleRadius)};
}

double CurveEditor::xOf(double hz) const
{
    return std::min(plot_.xAxis->coordToPixel(hz), area().right());
}

double CurveEditor::hzAt(double x) const
{
    return plot_.xAxis->pixelToCoord(x);
}

void CurveEditor::change(const Settings& settings)
{
    if (std::exchange(settings_, settings) != settings) {
        emit edited(settings);
    }
    update();
}

void CurveEditor::paintEvent(QPaintEvent* /*event*/)
{
    if (!settings_) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintScale(painter);
    painter.setPen(QPen(theme().text, 1.2, Qt::DashLine));
    painter.drawPolyline(line());
    painter.setPen(theme().text);
    const bool showsActive = hasFocus() || dragStart_;
    for (std::size_t point = 0; point < points_; ++point) {
        painter.setBrush(showsActive && point == active_ ? theme().text : theme().base);
        painter.drawEllipse(placeOf(point), kHandleRadius, kHandleRadius);
    }
    // The spectra can run through the caption's corner.
    painter.setBackground(theme().base);
    painter.setBackgroundMode(Qt::OpaqueMode);
    painter.drawText(plot_.axisRect()->rect().adjusted(0, 2, -16, 0), Qt::AlignRight | Qt::AlignTop,
                     showsActive ? captionOf(active_) : QString());
}

void CurveEditor::paintScale(QPainter& painter) const
{
    const double left = plot_.axisRect()->rect().right() + 1;
    const double lineHeight = fontMetrics().height();
    painter.setPen(theme().text);
    painter.drawLine(QLineF(left, area().top(), left, area().bottom()));
    for (const double decibels : scaleDb()) {
        const double y = yOf(decibels);
        painter.drawLine(QLineF(left, y, left + 3, y));
        painter.drawText(QRectF(left + 6, y - lineHeight / 2, scaleWidth(), lineHeight), Qt::AlignVCenter,
                         Text::decibels(decibels));
    }
    painter.save();
    painter.translate(width() - 4, area().top());
    painter.rotate(90);
    painter.drawText(QRectF(0, 0, area().height(), lineHeight), Qt::AlignCenter, "○ " + title());
    painter.restore();
}

void CurveEditor::mousePressEvent(QMouseEvent* event)
{
    const auto distanceTo = [&](std::size_t point) {
        // Height counts for little, so that a press anywhere over or under a point takes it.
        const QPointF way = placeOf(point) - event->position();
        return std::abs(way.x()) + std::abs(way.y()) / 20;
    };
    for (std::size_t point = 0; point < points_; ++point) {
        active_ = distanceTo(point) < distanceTo(active_) ? point : active_;
    }
    dragStart_ = {event->position(), settings()};
    update();
}

void CurveEditor::mouseMoveEvent(QMouseEvent* event)
{
    if (dragStart_ && settings_) {
        change(dragged(dragStart_->second, active_, event->position() - dragStart_->first));
    }
}

void CurveEditor::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    dragStart_.reset();
    update();
}

void CurveEditor::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    change(putBack(active_));
}

void CurveEditor::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        active_ = (active_ + (key == Qt::Key_Right ? 1 : points_ - 1)) % points_;
        update();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        change(raised(active_, key == Qt::Key_Up ? 1 : -1));
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace sordino
