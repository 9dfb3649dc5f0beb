#pragma once

#include "core/audio/audio.h"

namespace sordino {

/// Silence with the rate, channels and length of `audio`. It holds no samples.
Audio silenceLike(const Audio& audio);
/// The same with another length.
Audio silenceLike(const Audio& audio, Frames frames);

} // namespace sordino
