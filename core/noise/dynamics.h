#pragma once

#include "core/audio/range_set.h"
#include "core/noise/level_map.h"

/// A noise gate makes the noise in the pauses of talk lower than it is under the words, and automatic gain
/// makes it higher. Either way the pauses do not show what is to be removed from the words.
namespace sordino {

/// The frames in which a gate is fully open; none if the talk has not been through one.
std::optional<RangeSet> whereGateIsOpen(const LevelMap& map);

/// The mean square of the pauses between `words`, if they are steady and far over `noisePower`.
std::optional<double> powerLiftedBetween(const RangeSet& words, const LevelMap& map, double noisePower);

} // namespace sordino
