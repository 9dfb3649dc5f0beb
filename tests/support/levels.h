#pragma once

#include "core/measure/snr.h"
#include "tests/support/signals.h"

namespace sordino::test {

using sordino::levelDb;
using sordino::snrImprovementDb;

double levelDb(const Audio& audio, FrameRange range, int channel = 0);

/// The level of the sinusoid at `hz`.
double toneLevelDb(const Samples& samples, double hz, int sampleRate);

double snrImprovementDb(const Mix& mix, const Audio& result, FrameRange range);

double largestDifference(const Samples& a, const Samples& b);
bool allFinite(const Audio& audio);

} // namespace sordino::test
