#pragma once

#include "widgets/timeline/lane_layer.h"
#include "widgets/timeline/lane_state.h"
#include "widgets/timeline/time_axis.h"
#include "widgets/timeline/timeline_model.h"

#include <qcustomplot.h>

namespace sordino {

/// What lies over a lane: noise regions, the selection and the playhead. It has a buffer of its own, so
/// that moving them does not redraw the audio.
class MarksLayer final : public QCPLayerable {
    Q_DECLARE_TR_FUNCTIONS(MarksLayer)

public:
    MarksLayer(QCustomPlot* plot, const TimelineModel& model, const LaneState& lane,
               const std::vector<std::unique_ptr<LaneLayer>>& strips);

protected:
    QRect clipRect() const override;
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override;

private:
    TimeAxis axis() const { return {model_.visible(), parentPlot()->width()}; }
    QRect areaOf(FrameRange range) const;

    /// All rows of the strips that show these channels, or of the lane for none.
    QRect rowsOf(const ChannelGroup& channels) const;

    void drawMicrophone(QPainter& painter, const Microphone& microphone) const;
    void drawListened(QPainter& painter, FrameRange range) const;
    void drawCut(QPainter& painter, FrameRange cut) const;
    void drawRegion(QPainter& painter, const NoiseMark& region) const;
    void drawSelection(QPainter& painter) const;
    void drawBox(QPainter& painter, FrequencyBand band) const;
    void drawPlayhead(QPainter& painter) const;

    const TimelineModel& model_;
    const LaneState& lane_;
    const std::vector<std::unique_ptr<LaneLayer>>& strips_;
};

} // namespace sordino
