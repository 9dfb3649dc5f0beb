#pragma once

#include "widgets/timeline/lane_layer.h"
#include "widgets/timeline/waveform_picture.h"

namespace sordino {

class WaveformLayer final : public LaneLayer {
public:
    /// `accented` is read at each draw, and must outlive the layer.
    WaveformLayer(QCPAxisRect* rect, const TimelineModel& model, std::optional<int> channel,
                  const bool& accented)
        : LaneLayer(rect, model, channel), accented_(accented)
    {
    }

    void refresh(const Audio& audio) override;
    QString describe(QPointF point) const override;

protected:
    void draw(QCPPainter* painter) override;

private:
    const bool& accented_;
    WaveformPicture picture_;
};

} // namespace sordino
