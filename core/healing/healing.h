#pragma once

#include "core/audio/audio.h"
#include "core/audio/block_store.h"
#include "core/base/job.h"
#include "core/dsp/frequency_band.h"

/// Fills parts of a recording from what surrounds them. All else stays bit for bit.
namespace sordino {

/// Longer gaps hold whole syllables or notes, which their sides do not foretell.
inline constexpr double kLongestGapSeconds = 0.2;
inline constexpr double kLongestBoxSeconds = 10;

/// For dropouts and other short faults. The ranges must lie in the recording, in order. Throws an Error for
/// one that is too long.
Audio withGapsHealed(const Audio& audio, std::span<const FrameRange> gaps, const BlockStore& store,
                     const Job& job = {});

/// For a beep, a cough or a squeak. What else sounds in the box stays. Throws an Error if it is too long.
Audio withBoxHealed(const Audio& audio, FrameRange range, FrequencyBand band, const BlockStore& store,
                    const Job& job = {});

} // namespace sordino
