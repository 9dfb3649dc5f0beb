#pragma once

#include "tests/support/signals.h"

/// Parts for recordings in which talk meets other sound.
namespace sordino::test {

inline constexpr int kSceneRate = 16000;

/// One of five sentences of a LibriVox reading (pocketsphinx-testdata), of 3 to 7 s, with an RMS of 0.05.
Samples sentence(int index);

/// Those five in a row, 25 s in all.
Samples fiveSentences();

/// A thud and a rattle, half a second into two seconds.
Samples doorSlam();

/// A rising chirp three times a second.
Samples birdsong(double seconds);

/// Uneven steps on gravel, about two a second, 10 dB under a sentence.
Samples footsteps(double seconds);

/// Gusts of rumble, 10 dB louder than a sentence.
Samples windOnMicrophone(double seconds, int sampleRate, unsigned seed = 1);

/// A GSM phone's bursts in a cable, 5 dB under a sentence.
Samples phoneBuzz(double seconds, int sampleRate);

/// `clean` in white noise 30 dB under a sentence.
Mix inFaintHiss(const Samples& clean);

/// Two sentences around `middle`, with half a second of rest on either side of it.
struct Interrupted {
    explicit Interrupted(const Samples& middle);

    FrameRange interruption;
    Mix mix;
};

} // namespace sordino::test
