#pragma once

#include "core/audio/frame_range.h"
#include "core/dsp/frequency_band.h"

#include <span>

namespace sordino {

/// Subtracts the steady tones in `band` that start and end within `box` of `samples`. Nothing is filtered, so
/// what lies under them stays. A tone that also sounds outside the box belongs to the recording, and stays
/// too.
/// Returns how many it subtracted.
int subtractBeeps(std::span<float> samples, IndexRange box, FrequencyBand band, int sampleRate);

} // namespace sordino
