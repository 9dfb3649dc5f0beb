#pragma once

#include "core/measure/samples.h"

// Sounds to keep. The same seed gives the same samples.
namespace sordino::synth {

Samples tone(double hz, double amplitude, double seconds, int sampleRate);

/// Root, third and fifth in equal temperament, each of `amplitude`.
Samples majorChord(double rootHz, double amplitude, double seconds, int sampleRate);

/// A sine that jumps to another frequency from 200 to 600 Hz (Tarnawska 2025, section 4.1.1).
Samples randomTones(double secondsEach, double amplitude, double seconds, int sampleRate, unsigned seed = 1);

/// A tune over a bass line, on plucked strings.
Samples pluckedMelody(double rms, double seconds, int sampleRate, unsigned seed = 1);

} // namespace sordino::synth
