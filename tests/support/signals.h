#pragma once

#include "core/measure/test_noises.h"
#include "core/measure/test_sounds.h"

namespace sordino::test {

using namespace synth;

/// A low rumble with a little hiss.
Samples fanNoise(double rms, double seconds, int sampleRate, unsigned seed = 1);

/// Vowels with a gliding pitch, four to the second, with an RMS of 0.1. The same sound at every rate,
/// as far as the rate can carry it.
Samples voice(double seconds, int sampleRate);

/// A noisy recording together with what it was made of.
struct Mix {
    Mix(int sampleRate, const std::vector<Samples>& cleanChannels, const std::vector<Samples>& noiseChannels);

    FrameRange during(double startSeconds, double endSeconds) const;

    Audio clean;
    Audio noise;
    Audio noisy;
};

/// A second of noise alone, `seconds` of voice, and another second of noise.
Mix voiceInNoise(double seconds = 2, int sampleRate = 16000, double snrDb = 10);

} // namespace sordino::test
