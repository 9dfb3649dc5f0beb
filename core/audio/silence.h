#pragma once

#include "core/audio/audio_buffer.h"

namespace sordino {

/// Whether about a quarter of `range` or more, in one run, is exactly zero in every channel.
/// Such digital silence comes from editing or a gate, and says nothing about the noise.
inline bool holdsSilence(const AudioBuffer& buffer, FrameRange range)
{
    const auto isSilent = [&](FrameRange part) {
        for (int channel = 0; channel < buffer.channels(); ++channel) {
            const auto samples = buffer.channel(channel, part);
            if (std::any_of(samples.begin(), samples.end(), [](float sample) { return sample != 0; })) {
                return false;
            }
        }
        return true;
    };
    const Frames run = range.length() / 4 + 1;
    const Frames step = std::max<Frames>(run / 4, 1);
    for (Frames start = range.start; start + run <= range.end; start += step) {
        if (isSilent({start, start + run})) {
            return true;
        }
    }
    return false;
}

} // namespace sordino
