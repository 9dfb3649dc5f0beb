#pragma once

#include "core/audio/audio.h"
#include "core/audio/peak.h"
#include "widgets/timeline/time_axis.h"
#include "widgets/timeline/view_options.h"

#include <optional>

class QColor;
class QPainter;
class QRect;

namespace sordino {

/// The level at the centre line of a waveform in decibels.
constexpr double kWaveformFloorDb = -72;

/// How far from the centre line a sample is drawn, from -1 to 1.
double deflectionOf(float sample, const ViewOptions& options);

/// A stretch of waveform with about one peak to a pixel. It can be drawn at any other zoom or position
/// while the next one is being made.
class WaveformPicture {
public:
    WaveformPicture() = default;

    /// Reads the audio, so it belongs on a worker thread. With no channel it shows the outline of all.
    WaveformPicture(const Audio& audio, std::optional<int> channel, const TimeAxis& axis, double pixelRatio);

    /// The largest amplitude in it.
    float peak() const;

    void paint(QPainter& painter, const QRect& area, const TimeAxis& axis, const ViewOptions& options,
               const QColor& color) const;

private:
    void paintColumns(QPainter& painter, const QRect& area, const TimeAxis& axis, const ViewOptions& options,
                      const QColor& color) const;
    void paintSamples(QPainter& painter, const QRect& area, const TimeAxis& axis, const ViewOptions& options,
                      const QColor& color) const;

    Frames start_ = 0;
    Frames framesPerColumn_ = 1;
    /// One line for each channel if single samples show, else one for all.
    std::vector<std::vector<Peak>> lines_;
};

} // namespace sordino
