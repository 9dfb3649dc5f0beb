#pragma once

#include "core/audio/range_set.h"
#include "tests/support/faults.h"

#include <functional>

namespace sordino::test {

/// With no shift in phase.
Samples filtered(const Samples& sound, int sampleRate, const std::function<double(double hz)>& gainDbAt);

/// The level of a band, in dB.
double bandDb(const Samples& sound, int sampleRate, double lowHz, double highHz);

// Each of these gives a fault alone, for a voice with an RMS of about 0.05.

/// What lifts the voice's s-sounds to a mean of `overVoiceDb` against its RMS.
Samples harshSibilants(const Samples& voice, int sampleRate, double overVoiceDb = 8);

/// A thump of 30 to 80 Hz just before every third syllable that follows a gap.
Samples pops(const Samples& voice, int sampleRate, unsigned seed = 1);

/// Three a second, of 1 to 4 ms, with peaks of 0.2 to 1 times the voice's RMS. Those that do not ring are
/// noise.
Samples mouthClicks(ClickKind kind, const Samples& voice, int sampleRate, unsigned seed = 1);

/// Noise with two formants that swells and fades.
Samples breath(double rms, double seconds, int sampleRate, unsigned seed = 1);

enum class ToneFault { Muffled, Boomy, Thin, Harsh };

Samples withToneFault(ToneFault fault, const Samples& voice, int sampleRate);

/// The same words with no pitch.
Samples whispered(const Samples& voice, int sampleRate);

} // namespace sordino::test
