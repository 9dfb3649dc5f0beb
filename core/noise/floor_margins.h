#pragma once

#include "core/noise/level_map.h"
#include "core/noise/noise_floor.h"

namespace sordino {

/// Under sound other than talk, the floor may belong to the sound. These lower the estimate of the noise by
/// safety margins where the evidence is weak. `floor` is that of `map`.

/// A chord, a gust or an engine can hold for some seconds and be wanted. So the shorter `map` is, the less is
/// taken of what the floor has beyond hiss.
NoiseFloor withMarginOnColour(NoiseFloor floor, const LevelMap& map);

/// That and the other margins, for sound that has no pause.
NoiseFloor withAllMargins(NoiseFloor floor, const LevelMap& map);

/// Takes all of the floor for noise but its tones, which may be a drone. For where other evidence shows it to
/// be noise.
NoiseFloor withBroadbandAsNoise(NoiseFloor floor);

} // namespace sordino
