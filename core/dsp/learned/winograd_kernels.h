#pragma once

#include <array>
#include <span>

/// The inner loops of WinogradConvolution and DenseWinograd.
namespace sordino::learned {

/// Winograd's F(4, 3) convolves a group of four positions with three taps by six products, and not twelve.
/// Each of the six has a plane of its own, with a row for each group.
inline constexpr int kGroupPositions = 4;
inline constexpr int kPlanes = 6;
/// A plane of inputs is [block][group][channel of the block]. Its rows then lie a constant apart, so a
/// product needs one register to address them all.
inline constexpr int kChannelBlock = 8;
/// F(2, 3) gives two frames from four, by as many products.
inline constexpr int kTimeProducts = 4;

using TapShares = std::array<double, 3>;

/// The matrices G of F(4, 3) and F(2, 3): each product's share of the three taps.
inline constexpr std::array<TapShares, kPlanes> kAlongPositions{{{1 / 4.0, 0, 0},
                                                                 {-1 / 6.0, -1 / 6.0, -1 / 6.0},
                                                                 {-1 / 6.0, 1 / 6.0, -1 / 6.0},
                                                                 {1 / 24.0, 1 / 12.0, 1 / 6.0},
                                                                 {1 / 24.0, -1 / 12.0, 1 / 6.0},
                                                                 {0, 0, 1}}};
inline constexpr std::array<TapShares, kTimeProducts> kAlongTime{
    {{1, 0, 0}, {0.5, 0.5, 0.5}, {0.5, -0.5, 0.5}, {0, 0, 1}}};

/// Clamps each value of `row` to at least `least`, and transforms its groups. `channels` is a multiple of
/// kChannelBlock.
void transformGroups(std::span<const float> row, int channels, float least, float* planes);

/// Transforms products back, and sets `row` to them plus `residual` plus each channel's `bias`.
void restoreGroups(const float* planes, std::span<const float> bias, const float* residual,
                   std::span<float> row);

/// Clamps `count` values of each frame to at least `least`, and transforms them along time. The rows of the
/// four products land `stride` apart.
void transformFrames(std::array<const float*, 4> frames, int count, float least, float* mixed, int stride);

/// Sets `row` to the first or the second frame of four products that lie `stride` apart, plus `bias` and
/// `residual`.
void restoreFrame(const float* products, int stride, int index, const float* bias, const float* residual,
                  std::span<float> row);

/// One plane of four frames, which F(2, 3) convolves along time into that plane of two frames.
struct PlaneConvolution {
    /// As transformGroups() lays them out.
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
