#pragma once

#include "core/audio/audio_buffer.h"
#include "core/message.h"

namespace sordino {

/// Rounds to `bits` bits and interleaves, each sample in the top bits of its integer.
/// Returns how many samples lay beyond full scale and were clipped.
///
/// A sample that already fits is kept, so untouched audio and digital silence come through exactly.
/// Others get triangular dither, which depends on their position alone: the result is the same however
/// the recording is cut up, and equal channels stay equal.
std::int64_t quantize(const ExactBuffer& samples, int bits, std::vector<std::int32_t>& interleaved);

inline Messages clippingWarnings(std::int64_t clipped)
{
    return clipped > 0 ? Messages{{MessageId::SamplesClipped, {std::to_string(clipped)}}} : Messages{};
}

} // namespace sordino
