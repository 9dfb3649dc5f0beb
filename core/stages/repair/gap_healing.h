#pragma once

#include "core/audio/audio.h"
#include "core/audio/block_store.h"
#include "core/base/job.h"

namespace sordino {

/// Longer gaps hold whole syllables or notes, which their sides do not foretell.
inline constexpr double kLongestGapSeconds = 0.2;

/// Fills each gap from the sound around it. All else stays bit for bit. The gaps must lie in the recording,
/// in order.
Audio withGapsFilled(const Audio& audio, std::span<const FrameRange> gaps, const BlockStore& store,
                     const Job& job = {});

} // namespace sordino
