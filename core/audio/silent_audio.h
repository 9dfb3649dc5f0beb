#pragma once

#include "core/audio/audio.h"
#include "core/audio/block.h"

namespace sordino {

/// Silence with the rate, channels and length of `audio`. It takes the memory of one block.
inline Audio silenceLike(const Audio& audio)
{
    constexpr Frames kSamples = Frames{1} << 19;
    const SharedBlock zeros =
        makeMemoryBlock(AudioBuffer(audio.channels(), {0, kSamples / audio.channels()}));
    Audio silence(audio.sampleRate(), audio.channels());
    while (silence.frames() < audio.frames()) {
        silence.append(zeros);
    }
    return silence.slice(audio.range());
}

} // namespace sordino
