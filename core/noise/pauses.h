#pragma once

#include "core/audio/range_set.h"
#include "core/noise/level_map.h"

namespace sordino {

/// The stretches in which only the noise is heard. None if there are too few to learn it from.
RangeSet findPauses(const LevelMap& map);

/// Whether the sound keeps falling from far above its floor right down to it, as speech does between words,
/// and does not hold its pitch. The floor is then the noise, even if it is too unsteady or too brief to count
/// as a pause.
bool fallsLikeSpeech(const LevelMap& map);

/// The gaps between words, for a map that falls like speech. Unlike pauses they may differ in level, so
/// they show what a wavering noise is usually like, and not only at its lowest.
RangeSet findGaps(const LevelMap& map);

} // namespace sordino
