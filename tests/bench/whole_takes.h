#pragma once

#include "core/audio/range_set.h"
#include "tests/bench/take_material.h"

namespace sordino::test {

/// A recording of 1 to 10 minutes, and the mode that its parts should get.
struct WholeTake {
    std::string kind;
    /// Names its background.
    std::string details;
    Audio audio;
    /// Talk and its pauses, but for the second on either side of what is wanted.
    RangeSet talk;
    /// Music, clips, and a field recording from a second after its slate.
    RangeSet wanted;
};

/// The same number gives the same take. The kinds follow each other in turn.
WholeTake wholeTake(unsigned number, const TakeMaterial& material);

} // namespace sordino::test
