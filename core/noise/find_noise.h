#pragma once

#include "core/noise/noise_estimate.h"

namespace sordino {

/// Finds the noise with no help: in the pauses if there are any, else as the floor under the sound.
/// A long recording is taken a minute at a time, so the estimate follows slow changes.
NoiseEstimate findNoise(const Audio& audio, const Job& job = {});

/// `estimate`, unless it is the floor of a recording that holds noise alone: then that noise, measured whole.
/// findNoise() takes such a recording for a wanted sound, but a user who saves its noise knows better.
NoiseEstimate noiseToSave(const Audio& audio, NoiseEstimate estimate, const std::stop_token& stop = {});

} // namespace sordino
