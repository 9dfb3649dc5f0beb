#pragma once

#include <span>
#include <vector>

namespace sordino {

/// The power that each bin of a spectrogram keeps falling back to, and how much of that is noise.
struct NoiseFloor {
    std::vector<float> measured;
    /// Held notes, drones and reverberation make a floor too. A small network, which docs/model.md describes,
    /// judges each bin, and takes less where it is unsure. Never over 1.5 times the floor.
    std::vector<float> noise;
    /// As in FloorStatistics.
    std::vector<float> scatter;
};

/// From powers [row][bin] in Hann frames of about 46 ms that overlap by half. All zero for too few rows.
NoiseFloor noiseFloorOf(std::span<const float> power, int bins);

} // namespace sordino
