#include "widgets/timeline/ruler.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/text.h"
#include "widgets/timeline/timeline_model.h"
#include "widgets/timeline/timeline_pointer.h"

#include <QMouseEvent>
#include <QPainter>

namespace sordino {
namespace {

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
    setFixedHeight(fontMetrics().height() + 8);
    setAccessibleName(tr("Time ruler"));
    connect(&model, &TimelineModel::viewChanged, this, qOverload<>(&QWidget::update));
    connect(&model, &TimelineModel::playheadMoved, this, qOverload<>(&QWidget::update));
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
    mouseMoveEvent(event);
}

void Ruler::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton)) {
        model_.seek(TimeAxis{model_.visible(), width()}.frameAt(event->position().x()));
    }
}

void Ruler::wheelEvent(QWheelEvent* event)
{
    scrollOrZoom(model_, *event, TimeAxis{model_.visible(), width()}.frameAt(event->position().x()));
}

} // namespace sordino
