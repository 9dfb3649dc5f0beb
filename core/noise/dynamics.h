#pragma once

#include "core/audio/range_set.h"
#include "core/noise/level_map.h"

/// A noise gate makes the noise in the pauses of talk lower than it is under the words, and automatic gain
/// makes it higher. Either way the pauses do not show what is to be removed from the words.
namespace sordino {

/// The sample frames in which a noise gate is fully open; none if the speech has not been through one.
std::optional<RangeSet> whereGateIsOpen(const LevelMap& map);

/// In sample frames.
struct Talk {
    /// Where talk leads, with its pauses. A jingle or a song lies outside.
    RangeSet passages;
    /// Where someone is speaking.
    RangeSet words;
};

/// Whether automatic gain seems to have raised the pauses within `talk`: they are steady, and far over
/// `noisePower`.
bool isLiftedWithin(const Talk& talk, const LevelMap& map, double noisePower);

} // namespace sordino
