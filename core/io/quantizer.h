#pragma once

#include "core/audio/audio_buffer.h"

namespace sordino {

/// Rounds to `bits` bits and interleaves, each sample in the top bits of its integer.
/// Returns how many samples lay beyond full scale and were clipped.
///
/// A sample that already fits is kept, so untouched audio and digital silence come through exactly.
/// Others get triangular dither, which depends on their position alone: the result is the same however
/// the recording is cut up, and equal channels stay equal.
std::int64_t quantize(const ExactBuffer& samples, int bits, std::vector<std::int32_t>& interleaved);

} // namespace sordino
