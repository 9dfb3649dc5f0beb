#pragma once

#include <span>
#include <vector>

/// resources/model/training/floor_features.py computes the same.
namespace sordino {

/// The floor network sees the lowest so many bins, and this many features of each.
inline constexpr int kFloorBins = 768;
inline constexpr int kFloorFeatures = 16;

/// With fewer rows there is nothing to go by.
inline constexpr int kLeastFloorRows = 14;

struct FloorStatistics {
    /// For every bin, its mean power at the times when it is near its lowest.
    std::vector<float> floor;
    /// [kFloorBins][kFloorFeatures]: how each bin's power is spread over time, how that compares with steady
    /// noise, and how the floor runs over frequency. None depends on the recording's level.
    std::vector<float> features;
};

/// From a power spectrogram [row][bin] that is not all zero.
FloorStatistics floorStatisticsOf(std::span<const float> power, int bins);

} // namespace sordino
