#pragma once

#include "core/audio/audio_buffer.h"

namespace sordino {

/// A gain that runs in straight lines between evenly spaced points, and holds its first and last beyond them.
struct GainCurve {
    /// Where the first point lies.
    Frames start;
    Frames spacing;
    /// At least one.
    std::vector<float> gains;

    /// Fills `output` from `input`, which must cover it. All channels get the same gain.
    /// Each channel's DC offset, if it is given, stays as it is. A changing gain would make a thump of it.
    void apply(const AudioBuffer& input, AudioBuffer& output, std::span<const float> offsets = {}) const;
};

} // namespace sordino
