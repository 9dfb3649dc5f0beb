#pragma once

#include "core/noise/noise_estimate.h"

namespace sordino {

/// How well one result did. A figure is missing where the recording gives nothing to measure it on.
struct ResultFigures {
    /// An estimate: the drop in level where and when the recording holds only noise.
    std::optional<double> noiseRemovedDb;
    /// An estimate: the share of the signal's energy that went out with the noise.
    std::optional<double> signalLostPercent;
    /// See musicalNoise(); it needs pauses.
    std::optional<double> musicalNoise;
    /// These two need the clean signal.
    std::optional<double> snrImprovementDb;
    std::optional<double> segmentalSnrDb;
    /// Set by whoever rendered the result.
    std::optional<double> renderSeconds;
};

struct ResultToJudge {
    Audio original;
    Audio result;
    NoiseEstimate noise;
    /// The part that was treated, if not all.
    std::optional<FrameRange> range = std::nullopt;
    /// Of the same shape as the original.
    std::optional<Audio> clean = std::nullopt;
};

/// The estimates read at most two minutes, spread over the recording.
ResultFigures figuresOf(const ResultToJudge& subject, const Job& job = {});

} // namespace sordino
