#pragma once

#include <array>
#include <span>

/// The inner loops of WinogradConvolution.
namespace sordino::learned {

/// Winograd's F(4, 3) convolves a group of four positions with three taps by six products, and not twelve.
/// Each of the six has a plane of its own, with a row for each group.
inline constexpr int kGroupPositions = 4;
inline constexpr int kPlanes = 6;
inline constexpr int kChannelBlock = 8;

/// Raises each value of `row` to `least`, and transforms its groups. `channels` is a multiple of
/// kChannelBlock.
void transformGroups(std::span<const float> row, int channels, float least, float* planes);

/// Transforms products back, and sets `row` to them plus `residual` plus each channel's `bias`.
void restoreGroups(const float* planes, std::span<const float> bias, const float* residual,
                   std::span<float> row);

/// One plane of four frames, which F(2, 3) convolves along time into that plane of two frames.
struct PlaneConvolution {
    /// Each is [group][input].
    std::array<const float*, 4> frames;
    /// Of the four products, as panelsOf() lays them out.
    std::array<const float*, 4> weights;
    /// Each is [group][output].
    std::array<float*, 2> results;
    /// Working memory, as large as the four frames together.
    float* spare;
    int groups;
    int inputs;
    /// A multiple of kColumnBlock.
    int outputs;
    /// As that of a MatrixProduct.
    std::span<const float> upcoming;
};

void convolvePlane(const PlaneConvolution& plane);

} // namespace sordino::learned
