#pragma once

#include "tests/support/signals.h"

namespace sordino::test {

/// Each talker's sentences.
using Cast = std::vector<std::vector<Samples>>;

struct Seating {
    int sampleRate = 16000;
    double seconds = 40;
    double bleedDb = -14;
    /// How far each talker sways to and fro, as the time that sound needs for it. 0.3 ms is 10 cm.
    double swayMilliseconds = 0;
    /// From its direct sound on. If it is empty, a made one that rings for 0.4 s.
    Samples room = {};
    unsigned seed = 1;
};

/// People who take turns, each with a microphone. A third of the turns start before the last has ended.
struct Conversation {
    Conversation(const Cast& cast, const Seating& seating);

    Audio heardAudio() const { return audioOf(seating.sampleRate, heard); }

    Samples hissOf(unsigned microphone) const;

    Seating seating;
    /// Each talker alone, at an RMS of 0.05 while they talk, and what their microphone hears: also the
    /// others, and hiss 44 dB lower.
    std::vector<Samples> own;
    std::vector<Samples> heard;
};

/// Two to four voices at 16 kHz, made from the reading in sentence() by playing it at other speeds.
Cast readers(int count);

/// What a recorder makes of `audio` that starts so much later, and whose clock is fast by `driftPpm`.
Audio onAnotherRecorder(const Audio& audio, double lateSeconds, double driftPpm, int sampleRate);

} // namespace sordino::test
