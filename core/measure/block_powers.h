#pragma once

#include "core/audio/audio.h"
#include "core/base/job.h"

namespace sordino {

enum class Emphasis {
    None,
    /// The difference of neighbouring samples, which rises by 6 dB an octave: a breath then shows over
    /// rumble.
    Treble
};

/// The mean square over all channels of each block of `length` frames of `range`. The last may be shorter.
std::vector<float> blockPowers(const Audio& audio, FrameRange range, Frames length, const Job& job = {},
                               Emphasis emphasis = Emphasis::None);

/// A block with less is digital silence, and no recorded noise.
inline constexpr float kSilentPower = 1e-14F;

} // namespace sordino
