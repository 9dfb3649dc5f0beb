#pragma once

#include "core/audio/range_set.h"
#include "core/noise/noise_profile.h"

namespace sordino {

/// The noise of up to a minute or so of a recording.
struct SectionNoise {
    Frames centre = 0;
    /// Without channels if the section is silent.
    NoiseProfile profile = {};
    /// Where the profile was measured. Empty if it is the floor under the sound.
    RangeSet profiled = {};
    /// The mean square of the section.
    double power = 0;
    /// Much of the floor could be noise or sound, and was left out of the profile.
    bool isUncertain = false;
    /// A noise gate has silenced the pauses, and the profile is the noise under the words.
    bool isGated = false;
    /// Automatic gain has lifted the noise in the pauses far over the profile.
    bool isLifted = false;
    /// The pauses in which the background's level was measured, and its mean square there. They need not be
    /// the `pauses` that the profile comes from.
    RangeSet metered = {};
    double meteredPower = 0;
};

SectionNoise noiseIn(const Audio& audio, FrameRange section, const std::stop_token& stop);

} // namespace sordino
