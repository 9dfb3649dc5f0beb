#pragma once

#include "core/dsp/power_density.h"
#include "core/noise/level_map.h"

namespace sordino {

/// A steady sound with more than this share of the power is not taken for noise: it is the recording.
constexpr double kMostNoiseShare = 0.75;

/// The steady floor under the sound of one channel, as far as it behaves like noise. Where that is unsure
/// it errs low, and for a map that is too short to tell it is zero.
PowerDensity noiseFloor(const LevelMap& map);

/// The power that one bin has at its lowest. The noise is no louder, though this may be the music's own.
double lowestPower(const LevelMap& map, int bin);

} // namespace sordino
