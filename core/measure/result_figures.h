#pragma once

#include "core/noise/noise_estimate.h"

namespace sordino {

/// How well one result did. A figure is missing where the recording gives nothing to measure it on.
struct ResultFigures {
    /// The drop in level in the pauses, as a meter reads it. It needs pauses.
    std::optional<double> noiseRemovedDb;
    /// An estimate: the share of the signal's energy that went out with the noise.
    std::optional<double> signalLostPercent;
    /// See musicalNoise(); it needs pauses.
    std::optional<double> musicalNoise;
    /// These two need the clean signal.
    std::optional<double> snrImprovementDb;
    std::optional<double> segmentalSnrDb;
    std::optional<double> renderSeconds;
};

struct ResultToJudge {
    Audio original;
    Audio result;
    NoiseEstimate noise;
    /// The part that was treated, if not all.
    std::optional<FrameRange> range = std::nullopt;
};

/// Sets noiseRemovedDb, signalLostPercent and musicalNoise. For the first two it reads at most two minutes,
/// spread over the recording.
ResultFigures estimatedFigures(const ResultToJudge& subject, const Job& job = {});

/// Sets the two SNRs. The three recordings must have the same rate, channels and length.
void measureSnrs(const Audio& clean, const Audio& original, const Audio& result, ResultFigures& figures,
                 const Job& job = {});

} // namespace sordino
