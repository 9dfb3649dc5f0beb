#pragma once

#include "core/audio/audio.h"

#include <array>
#include <stop_token>

namespace sordino {

/// Powers in the six octaves from 150 Hz to 10 kHz, in any unit.
using OctavePowers = std::array<float, 6>;

/// What the content network hears in about 40 ms.
struct Moment {
    // Probabilities. Any of them can be high at once.
    float talk = 0;
    /// Singing is music.
    float music = 0;
    /// Applause, cheers and laughter.
    float audience = 0;
    /// Wind on the microphone, handling and buzz.
    float interference = 0;

    /// Of all that is heard, in any unit.
    float power = 0;
    /// The network's estimate of all that is not talk, and of the talk in the same octaves.
    OctavePowers background = {};
    float talkPower = 0;

    bool isSpoken() const { return talk > 0.5F; }
    float backgroundPower() const;
};

/// About 40 ms. Moment n starts at n times this.
int momentLength(int sampleRate);

/// Judges `count` moments from `first` on, each by the 2.6 s on either side of it.
std::vector<Moment> judgeMoments(const Audio& audio, std::int64_t first, int count,
                                 const std::stop_token& stop);

} // namespace sordino
