#pragma once

#include "core/audio/audio.h"

/// Short signals, built in memory.
namespace sordino::synth {

using Samples = std::vector<float>;

Samples silence(double seconds, int sampleRate);

Samples scaled(Samples samples, double factor);
/// Silence stays silent.
Samples withRms(Samples samples, double rms);
/// As long as `a`.
Samples sum(Samples a, const Samples& b);
Samples joined(std::initializer_list<Samples> parts);

/// As long as the first channel, which must be the shortest.
Audio audioOf(int sampleRate, const std::vector<Samples>& channels);
Samples samplesOf(const Audio& audio, int channel = 0);
Samples samplesOf(const Audio& audio, FrameRange range, int channel = 0);

} // namespace sordino::synth
