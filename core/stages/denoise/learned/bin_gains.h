#pragma once

#include "core/dsp/stft.h"

#include <span>

namespace sordino::learned {

/// Gives each bin its band's gain. Bins above the model's range get that of the highest band.
void spreadOverBins(std::span<const float> bandGains, std::span<float> gains);

/// Above the model's range, opens the gain for sound that stands well clear of the noise.
void keepUltrasound(const Spectra& spectra, std::span<const float> noise, std::span<float> gains);

} // namespace sordino::learned
