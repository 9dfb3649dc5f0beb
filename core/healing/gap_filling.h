#pragma once

#include "core/audio/frame_range.h"

#include <span>
#include <stop_token>

namespace sordino {

/// How much sound fillGap() can use on each side of a gap.
Frames gapContext(Frames gapLength, int sampleRate);

/// Replaces `gap` of `samples` by what a linear predictor of the rest finds most likely (Janssen et al.
/// 1986). Tones go on through it in phase. What cannot be predicted, such as hiss, is made up as noise of the
/// same colour, the same for the same `seed`.
void fillGap(std::span<float> samples, IndexRange gap, int sampleRate, unsigned seed,
             const std::stop_token& stop);

} // namespace sordino
