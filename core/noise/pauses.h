#pragma once

#include "core/audio/range_set.h"
#include "core/noise/level_map.h"

namespace sordino {

/// The stretches in which only the noise is heard. None if there are too few to learn it from.
RangeSet findPauses(const LevelMap& map);

/// The gaps between words, for a map of speech. Unlike pauses they may differ in level, so they show the
/// usual level of a fluctuating noise, and not only its lowest.
RangeSet findGaps(const LevelMap& map);

} // namespace sordino
