#pragma once

#include "core/audio/audio.h"

namespace sordino::test {

using Samples = std::vector<float>;

Samples silence(double seconds, int sampleRate);
Samples tone(double hz, double amplitude, double seconds, int sampleRate);
Samples whiteNoise(double rms, double seconds, int sampleRate, unsigned seed = 1);

/// A low rumble with a little hiss.
Samples fanNoise(double rms, double seconds, int sampleRate, unsigned seed = 1);

/// Vowels with a gliding pitch, four to the second, with an RMS of 0.1. The same sound at every rate,
/// as far as the rate can carry it.
Samples voice(double seconds, int sampleRate);

Samples scaled(Samples samples, double factor);
/// As long as `a`.
Samples sum(Samples a, const Samples& b);
Samples joined(std::initializer_list<Samples> parts);

Audio audioOf(int sampleRate, const std::vector<Samples>& channels);
Samples samplesOf(const Audio& audio, int channel = 0);
Samples samplesOf(const Audio& audio, FrameRange range, int channel = 0);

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
