#pragma once

#include "tests/support/signals.h"

namespace sordino::test {

double levelDb(const Samples& samples);
double levelDb(const Audio& audio, FrameRange range, int channel = 0);

/// The level of the sinusoid at `hz`.
double toneLevelDb(const Samples& samples, double hz, int sampleRate);

/// How much of `clean` is in `other`, as a gain: 0 dB if it kept its level, whatever noise is left.
double keptLevelDb(const Samples& clean, const Samples& other);

double snrDb(const Samples& clean, const Samples& other);
double snrImprovementDb(const Mix& mix, const Audio& result, FrameRange range);

double largestDifference(const Samples& a, const Samples& b);
bool allFinite(const Audio& audio);

} // namespace sordino::test
