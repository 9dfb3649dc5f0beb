#include "core/dsp/learned/quantised_matrix.h"

#include <array>
#include <cassert>
#include <cmath>

#ifndef SORDINO_QUANTISED_PRODUCT // Highway includes this file once for each instruction set
#define SORDINO_QUANTISED_PRODUCT
namespace sordino::learned {

/// The steps say what one unit stands for in each row of `left` and each column of `right`.
struct QuantisedProduct {
    const QuantisedMatrix::Pair* left;
    std::span<const float> leftSteps;
    const QuantisedMatrix::Pair* right;
    std::span<const float> rightSteps;
    Sums sums;
    /// Half the depth.
    int pairs;
};

} // namespace sordino::learned
#endif

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/learned/quantised_matrix.cpp"
#include <hwy/foreach_target.h> // must come before highway.h

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sordino::learned::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Pair = QuantisedMatrix::Pair;
using Floats = hn::CappedTag<float, kColumnBlock>;
using Pairs = hn::RebindToSigned<Floats>;

/// Products need registers of their own before they are added, so a tile is smaller than one of floats.
constexpr int kTileRows = hn::MaxLanes(Floats()) == kColumnBlock ? 8 : 4;

/// What one unit of the integers for `values` stands for.
HWY_INLINE float stepFor(std::span<const float> values)
{
    // No dot product exceeds the product of its vectors' Euclidean lengths, which then fits in 32 bits.
    constexpr float kLongest = 46'000;
    constexpr float kLargestInteger = 32'767;
    constexpr float kLeastStep = 1e-20F;
    const Floats d;
    const std::size_t half = values.size() / 2;
    auto squares = hn::Zero(d);
    auto largest = hn::Zero(d);
    for (std::size_t index = 0; index < half; index += hn::Lanes(d)) {
        const auto low = hn::LoadU(d, &values[index]);
        const auto high = hn::LoadU(d, &values[half + index]);
        squares = hn::Add(squares, hn::MulAdd(low, low, hn::Mul(high, high)));
        largest = hn::Max(largest, hn::Max(hn::Abs(low), hn::Abs(high)));
    }
    return std::max({std::sqrt(hn::GetLane(hn::SumOfLanes(d, squares))) / kLongest,
                     hn::GetLane(hn::MaxOfLanes(d, largest)) / kLargestInteger, kLeastStep});
}

/// Sets the step and the integers of each row.
void quantiseInVectors(std::span<const float> rows, std::span<float> steps, Pair* pairs)
{
    const Floats d;
    const std::size_t half = rows.size() / steps.size() / 2;
    // All steps come first, so that no rounding waits for a root and a division.
    for (std::size_t row = 0; row < steps.size(); ++row) {
        steps[row] = stepFor(rows.subspan(2 * half * row, 2 * half));
    }
    for (std::size_t row = 0; row < steps.size(); ++row) {
        const float* const values = &rows[2 * half * row];
        const auto scale = hn::Set(d, 1 / steps[row]);
        for (std::size_t index = 0; index < half; index += hn::Lanes(d)) {
            const auto low = hn::NearestInt(hn::Mul(hn::LoadU(d, values + index), scale));
            const auto high = hn::NearestInt(hn::Mul(hn::LoadU(d, values + half + index), scale));
            hn::StoreU(hn::Or(hn::And(low, hn::Set(Pairs(), 0xFFFF)), hn::ShiftLeft<16>(high)), Pairs(),
                       pairs + half * row + index);
        }
    }
}

HWY_INLINE hn::Vec<Pairs> dotProductsOf(hn::Vec<Pairs> a, hn::Vec<Pairs> b)
{
#if HWY_TARGET == HWY_SCALAR
    const Pair x = hn::GetLane(a);
    const Pair y = hn::GetLane(b);
    return hn::Set(Pairs(),
                   static_cast<std::int16_t>(x) * static_cast<std::int16_t>(y) + (x >> 16) * (y >> 16));
#else
    const hn::Repartition<std::int16_t, Pairs> halves;
    auto second = hn::Zero(Pairs());
    const auto first = hn::ReorderWidenMulAccumulate(Pairs(), hn::BitCast(halves, a), hn::BitCast(halves, b),
                                                     hn::Zero(Pairs()), second);
    return hn::RearrangeToOddPlusEven(first, second);
#endif
}

/// `Height` rows by two vectors of columns, whose sums stay in registers.
template <int Height>
HWY_INLINE void multiplyTile(const QuantisedProduct& product, int firstRow, int column)
{
    const Floats d;
    constexpr int kLanes = static_cast<int>(hn::MaxLanes(d));
    const std::ptrdiff_t stride = product.pairs;
    const Pair* const left = product.left + firstRow * stride;
    const Pair* right = product.right + panelIndex(0, column, product.pairs);
    const std::ptrdiff_t nextVector = panelIndex(0, kLanes, product.pairs);
    std::array<hn::Vec<Pairs>, Height> sums{};
    std::array<hn::Vec<Pairs>, Height> nextSums{};
    for (std::ptrdiff_t k = 0; k < stride; ++k, right += kColumnBlock) {
        const auto weights = hn::Load(Pairs(), right);
        const auto nextWeights = hn::Load(Pairs(), right + nextVector);
        HWY_UNROLL(8)
        for (int row = 0; row < Height; ++row) {
            const auto values = hn::Set(Pairs(), left[row * stride + k]);
            sums[row] = hn::Add(sums[row], dotProductsOf(values, weights));
            nextSums[row] = hn::Add(nextSums[row], dotProductsOf(values, nextWeights));
        }
    }
    const auto store = [&](hn::Vec<Pairs> sum, int row, int at) HWY_ATTR {
        const auto addend = [&](const float* values, std::size_t index) HWY_ATTR {
            return values != nullptr ? hn::LoadU(d, values + index) : hn::Zero(d);
        };
        const std::size_t index = row * product.rightSteps.size() + at;
        const auto step = hn::Mul(hn::Set(d, product.leftSteps[row]), hn::LoadU(d, &product.rightSteps[at]));
        const auto added = hn::Add(addend(product.sums.bias, at), addend(product.sums.residual, index));
        hn::StoreU(hn::MulAdd(hn::ConvertTo(d, sum), step, added), d, product.sums.values + index);
    };
    HWY_UNROLL(8)
    for (int row = 0; row < Height; ++row) {
        store(sums[row], firstRow + row, column);
        store(nextSums[row], firstRow + row, column + kLanes);
    }
}

void multiplyPairsInVectors(const QuantisedProduct product)
{
    const auto lanes = static_cast<int>(hn::Lanes(Floats()));
    const auto rows = static_cast<int>(product.leftSteps.size());
    for (int column = 0; column < std::ssize(product.rightSteps); column += 2 * lanes) {
        int row = 0;
        for (; row + kTileRows <= rows; row += kTileRows) {
            multiplyTile<kTileRows>(product, row, column);
        }
        for (; row < rows; ++row) {
            multiplyTile<1>(product, row, column);
        }
    }
}

} // namespace sordino::learned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino::learned {

HWY_EXPORT(quantiseInVectors);
HWY_EXPORT(multiplyPairsInVectors);

QuantisedMatrix::QuantisedMatrix(int depth, std::span<const float> weights)
    : depth_(depth), steps_(weights.size() / depth)
{
    assert(depth % kBlock == 0 && steps_.size() % kBlock == 0);
    std::vector<Pair> pairs(weights.size() / 2);
    HWY_DYNAMIC_DISPATCH(quantiseInVectors)(weights, steps_, pairs.data());
    panels_ = panelsOf(depth / 2, static_cast<int>(steps_.size()),
                       [&](int k, int column) { return pairs[column * depth / 2 + k]; });
}

void QuantisedMatrix::multiply(std::span<const float> rows, Sums sums, std::vector<Pair>& spare) const
{
    spare.resize(rows.size() / 2);
    std::vector<float> rowSteps(rows.size() / depth_);
    HWY_DYNAMIC_DISPATCH(quantiseInVectors)(rows, rowSteps, spare.data());
    HWY_DYNAMIC_DISPATCH(multiplyPairsInVectors)
    ({.left = spare.data(),
      .leftSteps = rowSteps,
      .right = panels_.get(),
      .rightSteps = steps_,
      .sums = sums,
      .pairs = depth_ / 2});
}

} // namespace sordino::learned
#endif
