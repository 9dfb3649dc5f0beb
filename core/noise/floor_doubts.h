#pragma once

#include "core/noise/level_map.h"
#include "core/noise/noise_floor.h"

namespace sordino {

/// A chord, a gust of wind or an engine can hold for some seconds and be wanted. So the shorter `map` is, the
/// less is believed of what `floor` has beyond hiss.
NoiseFloor withColourDoubted(NoiseFloor floor, const LevelMap& map);

/// Corrects the floor network's judgement of sound other than talk, for what it cannot know from its
/// training. `floor` is that of `map`.
NoiseFloor withDoubts(NoiseFloor floor, const LevelMap& map);

/// Believes as much of the floor as is white or pink hiss in the pauses, whose power is `inPauses`.
NoiseFloor withHissBelieved(NoiseFloor floor, std::span<const float> inPauses, double binHz);

/// Believes all of the floor but its tones, which may be a drone. For where other evidence shows it to be
/// noise.
NoiseFloor withBroadbandBelieved(NoiseFloor floor);

} // namespace sordino
