#pragma once

#include "core/measure/level_trace.h"

namespace sordino {

/// The gain at each border of the trace's blocks: `gainDb`, or less where a peak would pass `ceiling`. Since
/// all peaks are known, the gain falls ahead of each.
std::vector<float> limitedGains(const LevelTrace& trace, double gainDb, double ceiling);

} // namespace sordino
