#pragma once

#include "core/audio/audio_buffer.h"
#include "core/dsp/frequency_band.h"

#include <stop_token>

namespace sordino {

/// How much sound fillBox() uses on each side of a box.
Frames boxContext(int sampleRate);

/// Replaces what stands out in a box of the spectrogram by noise at the level of the box's surroundings, and
/// keeps the rest. `samples` must lie in the recording. Nothing changes outside `range`.
void fillBox(AudioBuffer& samples, FrameRange range, FrequencyBand band, int sampleRate,
             const std::stop_token& stop);

} // namespace sordino
