#pragma once

#include <span>
#include <vector>

/// The input features of the network that estimates the noise floor. For training,
/// resources/model/training/floor_features.py computes the same, so the two must change together.
namespace sordino {

/// The network sees the lowest kFloorBins bins, and kFloorFeatures features of each.
inline constexpr int kFloorBins = 768;
inline constexpr int kFloorFeatures = 16;

/// The fewest rows (STFT frames) that give usable statistics.
inline constexpr int kLeastFloorRows = 14;

struct FloorStatistics {
    /// For every bin, its mean power at the times when it is near its lowest.
    std::vector<float> measured;
    /// For every bin, the mean square of that power over the floor's square: 2 for noise and 1 for a tone.
    std::vector<float> scatter;
    /// [kFloorBins][kFloorFeatures]: how each bin's power is spread over time, how that compares with steady
    /// noise, and how the floor runs over frequency. None depends on the recording's level.
    std::vector<float> features;
};

/// From a power spectrogram [row][bin] that is not all zero.
FloorStatistics floorStatisticsOf(std::span<const float> power, int bins);

} // namespace sordino
