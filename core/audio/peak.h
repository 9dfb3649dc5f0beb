#pragma once

#include "core/audio/frame_range.h"

#include <limits>

namespace sordino {

/// The extremes and the energy of a run of samples: what one pixel of a waveform shows.
struct Peak {
    float minimum = std::numeric_limits<float>::infinity();
    float maximum = -std::numeric_limits<float>::infinity();
    float energy = 0;
    float count = 0;

    bool empty() const { return count == 0; }
    float rms() const { return empty() ? 0 : std::sqrt(energy / count); }

    void add(const Peak& other)
    {
        minimum = std::min(minimum, other.minimum);
        maximum = std::max(maximum, other.maximum);
        energy += other.energy;
        count += other.count;
    }

    void add(float sample) { add({sample, sample, sample * sample, 1}); }
};

} // namespace sordino
