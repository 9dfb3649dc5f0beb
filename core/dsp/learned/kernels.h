#pragma once

#include <span>

/// The network's inner loops, in the widest vectors that the processor has.
/// A value's result never depends on where in the array it stands, so chunks agree bit for bit.
namespace sordino::learned {

/// As many floats as the widest vector holds.
inline constexpr int kColumnBlock = 16;

/// Copies `source` in runs of `run` values, which land `stride` apart. Values under `least` become `least`.
void spreadRuns(std::span<const float> source, int run, float least, float* target, int stride);

/// Sets `sums` to `values` plus `pattern`, repeated, plus `others`. The pattern's size must be a multiple of
/// kColumnBlock.
void addUp(const float* values, std::span<const float> pattern, const float* others, std::span<float> sums);

/// sums[column] += the sum over k of weights[k] * rows[k * stride + column]. The size of `sums` must be a
/// multiple of kWeightedBlock.
inline constexpr int kWeightedBlock = 2 * kColumnBlock;
void addWeightedRows(std::span<const float> weights, const float* rows, int stride, std::span<float> sums);

/// Sets `gates` to 2 * sigmoid(gates) * values. The size must be a multiple of kColumnBlock.
void applyGates(const float* values, std::span<float> gates);

/// In place. The size must be a multiple of kColumnBlock, and the values of takeLog() positive. takeExp()
/// holds its argument within 20 of zero.
void takeExp(std::span<float> values);
void takeLog(std::span<float> values);
void takeSigmoid(std::span<float> values);

} // namespace sordino::learned
