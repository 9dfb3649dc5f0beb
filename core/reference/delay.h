#pragma once

#include "core/reference/reference.h"

namespace sordino {

constexpr double kLongestDelaySeconds = 1;

/// How much later the noise is in the recording than in `reference`, along its paths, by cross-correlation
/// with the phase transform (Knapp and Carter 1976). 0 if no delay stands out, as with steady tones.
/// A bounded number of excerpts is read.
Frames findDelay(const Audio& recording, const Reference& reference, const Job& job = {});

} // namespace sordino
