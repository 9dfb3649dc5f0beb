#pragma once

#include "core/measure/samples.h"

// Noises to remove. The same seed gives the same samples.
namespace sordino::synth {

/// Gaussian.
Samples whiteNoise(double rms, double seconds, int sampleRate, unsigned seed = 1);

/// White too, but spread evenly between -peak and peak, as in Tarnawska's and Shipton's experiments.
Samples uniformNoise(double peak, double seconds, int sampleRate, unsigned seed = 1);

/// From 20 Hz up, pink falls by 3 dB an octave and brown by 6 dB.
Samples pinkNoise(double rms, double seconds, int sampleRate, unsigned seed = 1);
Samples brownNoise(double rms, double seconds, int sampleRate, unsigned seed = 1);

/// `hz` and its harmonics, the odd ones stronger.
Samples mainsHum(double hz, double rms, double seconds, int sampleRate, unsigned seed = 1);

/// A factor from 0 to 1 that is drawn anew for each second (Tarnawska 2025, section 4.1.1).
float varyingLevelAt(Frames frame, int sampleRate, unsigned seed);

} // namespace sordino::synth
