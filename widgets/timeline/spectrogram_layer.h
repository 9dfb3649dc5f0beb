#pragma once

#include "core/dsp/spectrogram.h"
#include "widgets/timeline/lane_layer.h"

namespace sordino {

/// Colours its image on the worker thread too: a QCPColorMap would do that on the GUI thread at each replot.
class SpectrogramLayer final : public LaneLayer {
public:
    using LaneLayer::LaneLayer;

    void refresh(const Audio& audio) override;
    QString describe(QPointF point) const override;
    bool showsFrequency() const override { return true; }

protected:
    void draw(QCPPainter* painter) override;

private:
    SpectrogramRequest request() const;

    std::shared_ptr<const Spectrogram> levels_;
    QImage image_;
};

} // namespace sordino
