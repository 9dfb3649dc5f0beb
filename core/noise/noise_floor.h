#pragma once

#include "core/dsp/power_density.h"
#include "core/noise/level_map.h"

namespace sordino {

/// A steady sound with more than this share of the power is not taken for noise: it is the recording.
constexpr double kMostNoiseShare = 0.75;

/// The steady floor under the sound of one channel, for recordings without a pause.
struct NoiseFloor {
    /// The level that each bin falls back to. The noise is no louder, but this may be the music's own.
    PowerDensity upperBound;
    /// The part of that which behaves like noise. Where that is unsure, it errs low.
    PowerDensity trusted;
};

/// Both are zero for a map that is too short to tell.
NoiseFloor noiseFloor(const LevelMap& map);

} // namespace sordino
