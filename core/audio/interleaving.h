#pragma once

#include "core/audio/audio_buffer.h"

namespace sordino {

/// Frame by frame, as libraries and files take samples.
template <typename Sample, typename Target>
void interleave(const SampleBuffer<Sample>& buffer, std::vector<Target>& interleaved)
{
    const std::size_t channels = buffer.channels();
    interleaved.resize(buffer.samples().size());
    for (std::size_t channel = 0; channel < channels; ++channel) {
        const auto samples = buffer.channel(static_cast<int>(channel));
        for (std::size_t frame = 0; frame < samples.size(); ++frame) {
            interleaved[frame * channels + channel] = static_cast<Target>(samples[frame]);
        }
    }
}

} // namespace sordino
