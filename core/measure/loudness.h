#pragma once

#include "core/audio/audio.h"

#include <stop_token>

namespace sordino {

/// How much louder `other` is than `original` (ITU-R BS.1770), in the moments when `original` is at least
/// as loud as its mean. Comparing the same moments keeps quieter pauses from counting as a change.
/// 0 for silence.
double loudnessChangeDb(const Audio& original, const Audio& other, const std::stop_token& stop = {});

} // namespace sordino
