#pragma once

#include <array>
#include <span>

/// The network's inner loops, in the widest vectors that the processor has.
/// A value's result never depends on where in the array it stands, so chunks agree bit for bit.
namespace sordino::learned {

inline constexpr int kRowBlock = 12;
inline constexpr int kColumnBlock = 16;

/// sums[row][column] += the sum over k of left[row * leftStride + k] * right[k][column].
struct MatrixProduct {
    const float* left;
    int leftStride;
    /// Column blocks one after the other, each [depth][kColumnBlock].
    const float* right;
    float* sums;
    /// A multiple of kRowBlock.
    int rows;
    /// A multiple of kColumnBlock.
    int columns;
    int depth;
};

void accumulate(const MatrixProduct& product);
/// The same, with sums that start at zero.
void multiply(const MatrixProduct& product);

/// Copies `source` in runs of `run` values, which land `stride` apart, and raises each value to `least`.
void spreadRuns(std::span<const float> source, int run, float least, float* target, int stride);

/// Winograd's F(4, 3) convolves a tile of four positions with three taps by six products, and not twelve.
/// Each of the six has a plane of its own, with a row for each tile.
inline constexpr int kTilePositions = 4;
inline constexpr int kTilePlanes = 6;
inline constexpr int kTileChannelBlock = 8;

/// Raises each value of `row` to `least`, and transforms its tiles. `channels` is a multiple of
/// kTileChannelBlock.
void transformTiles(std::span<const float> row, int channels, float least, float* planes);

/// Transforms products back, and sets `row` to them plus `residual` plus each channel's `bias`.
void restoreTiles(const float* planes, std::span<const float> bias, const float* residual,
                  std::span<float> row);

/// The input transform of F(2, 3), on `count` values of each frame: a multiple of kColumnBlock.
void transformFrames(const std::array<const float*, 4>& frames, const std::array<float*, 4>& mixed,
                     std::size_t count);

/// Sets `a` to a + b, and `b` to a - b. `count` is a multiple of kColumnBlock.
void takeSumAndDifference(float* a, float* b, std::size_t count);

/// Sets `sums` to `values` plus `pattern`, repeated, plus `others`. The pattern's size must be a multiple of
/// kColumnBlock.
void addUp(const float* values, std::span<const float> pattern, const float* others, std::span<float> sums);

/// sums[column] += the sum over k of weights[k] * rows[k * stride + column]. The size of `sums` must be a
/// multiple of kColumnBlock.
void addWeightedRows(std::span<const float> weights, const float* rows, int stride, std::span<float> sums);

/// Sets `gates` to 2 * sigmoid(gates) * values. The size must be a multiple of kColumnBlock.
void applyGates(const float* values, std::span<float> gates);

/// In place. The size must be a multiple of kColumnBlock, and the values of takeLog() positive. takeExp()
/// holds its argument within 20 of zero.
void takeExp(std::span<float> values);
void takeLog(std::span<float> values);
void takeSigmoid(std::span<float> values);

} // namespace sordino::learned
