#pragma once

#include "core/noise/noise_power.h"

namespace sordino {

/// The square of the mean magnitude that the noise has in each bin of an Stft. That is pi / 4 of
/// expectedPower() for random noise, and all of it for a steady tone. Narrow peaks count as tones.
std::vector<float> squaredMeanMagnitude(const NoiseProfile& profile, int sampleRate, const Framing& framing);

} // namespace sordino
