#pragma once

#include "core/audio/audio_buffer.h"

namespace sordino {

/// How far `samples` must reach beyond `range` on each side.
Frames dropoutContext(int sampleRate);

/// The holes of up to 200 ms at which the sound of all channels breaks off and then goes on as before. A gate
/// or a rest in the music is none: there the sound fades out, or comes back changed.
std::vector<FrameRange> dropoutsStartingIn(FrameRange range, const AudioBuffer& samples, int sampleRate);

} // namespace sordino
