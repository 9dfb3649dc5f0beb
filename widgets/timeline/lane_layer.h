#pragma once

#include "core/audio/audio.h"
#include "widgets/background_task.h"
#include "widgets/timeline/time_axis.h"
#include "widgets/timeline/timeline_model.h"

#include <qcustomplot.h>

#include <optional>

namespace sordino {

/// One strip of a lane, in an axis rect of its own. It makes its picture on a worker thread, and draws the
/// last one, stretched if need be, until that arrives.
class LaneLayer : public QCPLayerable {
public:
    /// With no channel it shows all in one.
    LaneLayer(QCPAxisRect* rect, const TimelineModel& model, std::optional<int> channel)
        : QCPLayerable(rect->parentPlot(), QStringLiteral("main"), rect), rect_(rect), model_(model),
          channel_(channel)
    {
    }

    QCPAxisRect& axisRect() const { return *rect_; }
    std::optional<int> channel() const { return channel_; }

    /// Labels the vertical axis for the present height and options, and asks for a new picture.
    virtual void refresh(const Audio& audio) = 0;

    /// What the read-out says of a point inside the rect, beside its time.
    virtual QString describe(QPointF point) const = 0;

    virtual bool showsFrequency() const { return false; }

    /// From 0 at the rect's bottom to 1 at its top.
    double heightAt(double y) const { return 1 - (y - rect_->top()) / std::max(rect_->height(), 1); }

protected:
    QRect clipRect() const override { return rect_->rect(); }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }

    const TimelineModel& model() const { return model_; }
    TimeAxis timeAxis() const { return {model_.visible(), parentPlot()->width()}; }
    BackgroundTask& task() { return task_; }
    void redraw() const
    {
        if (visible()) {
            parentPlot()->replot(QCustomPlot::rpQueuedReplot);
        }
    }

    void setTicks(const QMap<double, QString>& labelsByHeight) const
    {
        const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
        ticker->setTicks(labelsByHeight);
        rect_->axis(QCPAxis::atLeft)->setTicker(ticker);
        rect_->axis(QCPAxis::atLeft)->setRange(0, 1);
    }

private:
    QCPAxisRect* rect_;
    const TimelineModel& model_;
    std::optional<int> channel_;
    BackgroundTask task_;
};

} // namespace sordino
