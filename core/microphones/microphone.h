#pragma once

#include "core/audio/routing.h"
#include "core/base/parameter.h"
#include "core/dsp/stereo_fold.h"

namespace sordino {

inline constexpr Parameter kMicrophoneLevel{
    .id = "level_db",
    .name = translatable("core", "Level"),
    .help = translatable("core", "How loud this microphone is in the mix."),
    .unit = translatable("core", "dB"),
    .minimum = -40,
    .maximum = 40,
    .defaultValue = 0};

/// One of several microphones at an event, as a part of a recording.
struct Microphone {
    /// UTF-8.
    std::string name;
    /// One, or two for a stereo microphone.
    ChannelGroup channels;
    // These three act in the mix, after all steps.
    double levelDb = 0;
    bool isMuted = false;
    bool isSolo = false;

    bool operator==(const Microphone&) const = default;
};

/// Each channel of the recording belongs to one. Empty for an ordinary recording, whose channels are for
/// loudspeakers.
using Microphones = std::vector<Microphone>;

/// One for each of so many channels, named by its number.
Microphones microphoneForEachChannel(int channels);

/// A solo microphone is heard even if it is muted, and then no other is.
bool isHeard(const Microphone& microphone, const Microphones& all);

/// How much of a channel goes to each side of the mix.
StereoGains mixGainsOf(int channel, const Microphones& microphones);

/// 2 if a stereo microphone is heard, and else 1.
int channelsOfMix(const Microphones& microphones);

/// With no microphones, `audio` itself.
Audio mixOf(const Audio& audio, const Microphones& microphones);

/// The channels of one microphone, at its level.
Audio stemOf(const Audio& audio, const Microphone& microphone);

/// One channel for each microphone: the mean of its own.
Audio inMono(const Audio& audio, const Microphones& microphones);

} // namespace sordino
