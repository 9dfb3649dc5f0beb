#pragma once

#include "core/audio/audio.h"
#include "core/base/job.h"
#include "core/dsp/frequency_band.h"

#include <optional>

namespace sordino {

/// All powers that compare microphones are measured in this band, which holds the voice but neither rumble
/// nor hiss.
inline constexpr FrequencyBand kTalkBand{150, 4000};

/// The person who speaks into one microphone.
struct Talker {
    /// The usual power of their words in that microphone.
    float power;
    /// For each microphone: their power there over their power in their own. 0 where they are not heard above
    /// the noise, in their own, and in one that has no talker.
    std::vector<float> bleed = {};
    /// Some places, in order, where they talk alone.
    std::vector<Frames> soloPlaces = {};
};

/// Who talks into which microphone.
struct Talkers {
    /// For each microphone. None for one that nobody is closest to, such as a camera's or the room's.
    std::vector<std::optional<Talker>> all;
    std::vector<float> noisePowers;
    /// For each microphone, some short stretches in which it is quietest.
    std::vector<std::vector<FrameRange>> quietPlaces;

    int count() const;
    /// The strongest bleed, as a power ratio to the talker of the microphone that it is in. 0 if there is
    /// none.
    double worstBleed() const;
};

/// From a sample of a recording with one channel for each microphone. It rests on how the microphones' levels
/// differ from moment to moment, and so on none's gain.
Talkers findTalkers(const Audio& audio, const Job& job = {});

} // namespace sordino
