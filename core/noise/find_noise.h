#pragma once

#include "core/noise/noise_estimate.h"

namespace sordino {

/// Finds the noise with no help: in the pauses if there are any, else as the floor under the sound.
/// A long recording is taken a minute at a time, so the estimate follows slow changes.
NoiseEstimate findNoise(const Audio& audio, const Job& job = {});

} // namespace sordino
