#pragma once

#include "tests/support/signals.h"

namespace sordino::test {

/// Notes of equal length, one after the other, as MIDI numbers.
struct Melody {
    std::vector<int> notes;
    double secondsEach;
};

/// Played by FluidSynth with Debian's fluid-soundfont-gm, in mono and without reverberation.
/// `program` is the General MIDI instrument, from 0.
Samples playedOn(int program, const Melody& melody, int sampleRate);

} // namespace sordino::test
