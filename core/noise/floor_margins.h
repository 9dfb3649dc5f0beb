#pragma once

#include "core/noise/level_map.h"
#include "core/noise/noise_floor.h"

namespace sordino {

/// Under sound other than talk, the floor may belong to the sound. These lower the estimate of the noise by
/// safety margins where the evidence is weak. `floor` is that of `map`.

/// A chord, a gust or an engine can stay steady for some seconds and still be wanted. So the shorter `map`
/// is, the more the estimate is lowered wherever the floor exceeds plain hiss.
NoiseFloor withMarginOnColour(NoiseFloor floor, const LevelMap& map);

/// withMarginOnColour(), plus margins for a floor that is faint, brief or most of the power. For sound that
/// has no pause.
NoiseFloor withAllMargins(NoiseFloor floor, const LevelMap& map);

/// Counts the whole floor as noise, except its tones, which may be a drone. Use it where other evidence shows
/// that the floor is noise.
NoiseFloor withBroadbandAsNoise(NoiseFloor floor);

} // namespace sordino
