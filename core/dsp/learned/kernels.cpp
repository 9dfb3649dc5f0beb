#include "core/dsp/learned/kernels.h"

#include <algorithm>
#include <cassert>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/learned/kernels.cpp"
#include <hwy/foreach_target.h> // must come before highway.h

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sordino::learned::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, kColumnBlock>;

template <bool Adds>
HWY_INLINE hn::Vec<Floats> startOf(const float* sums)
{
    return Adds ? hn::LoadU(Floats(), sums) : hn::Zero(Floats());
}

/// Twelve vectors of sums stay in registers. Scalable vectors cannot be array elements, hence the names.
template <bool Adds, bool TwoColumns>
HWY_INLINE void accumulateTile(const MatrixProduct& product, int row, int column)
{
    const Floats d;
    const auto lanes = static_cast<int>(hn::Lanes(d));
    const auto panel = [&](int at) {
        return product.right + (at / kColumnBlock * product.depth * kColumnBlock + at % kColumnBlock);
    };
    // Each of the six rows has a partner: the next columns of the same row, or the row six further on.
    const std::ptrdiff_t stride = product.leftStride;
    const std::ptrdiff_t width = product.columns;
    const std::ptrdiff_t leftPartner = TwoColumns ? 0 : 6 * stride;
    const float* left = product.left + row * stride;
    const float* right = panel(column);
    const float* otherRight = TwoColumns ? panel(column + lanes) : right;
    float* sums = product.sums + row * width + column;
    float* others = sums + (TwoColumns ? lanes : 6 * width);

    auto a0 = startOf<Adds>(sums);
    auto a1 = startOf<Adds>(sums + width);
    auto a2 = startOf<Adds>(sums + 2 * width);
    auto a3 = startOf<Adds>(sums + 3 * width);
    auto a4 = startOf<Adds>(sums + 4 * width);
    auto a5 = startOf<Adds>(sums + 5 * width);
    auto b0 = startOf<Adds>(others);
    auto b1 = startOf<Adds>(others + width);
    auto b2 = startOf<Adds>(others + 2 * width);
    auto b3 = startOf<Adds>(others + 3 * width);
    auto b4 = startOf<Adds>(others + 4 * width);
    auto b5 = startOf<Adds>(others + 5 * width);
    for (int k = 0; k < product.depth; ++k) {
        const auto weights = hn::LoadU(d, right + k * kColumnBlock);
        const auto otherWeights = hn::LoadU(d, otherRight + k * kColumnBlock);
        const float* values = left + k;
        a0 = hn::MulAdd(hn::Set(d, values[0]), weights, a0);
        b0 = hn::MulAdd(hn::Set(d, values[leftPartner]), otherWeights, b0);
        a1 = hn::MulAdd(hn::Set(d, values[stride]), weights, a1);
        b1 = hn::MulAdd(hn::Set(d, values[stride + leftPartner]), otherWeights, b1);
        a2 = hn::MulAdd(hn::Set(d, values[2 * stride]), weights, a2);
        b2 = hn::MulAdd(hn::Set(d, values[2 * stride + leftPartner]), otherWeights, b2);
        a3 = hn::MulAdd(hn::Set(d, values[3 * stride]), weights, a3);
        b3 = hn::MulAdd(hn::Set(d, values[3 * stride + leftPartner]), otherWeights, b3);
        a4 = hn::MulAdd(hn::Set(d, values[4 * stride]), weights, a4);
        b4 = hn::MulAdd(hn::Set(d, values[4 * stride + leftPartner]), otherWeights, b4);
        a5 = hn::MulAdd(hn::Set(d, values[5 * stride]), weights, a5);
        b5 = hn::MulAdd(hn::Set(d, values[5 * stride + leftPartner]), otherWeights, b5);
    }
    hn::StoreU(a0, d, sums);
    hn::StoreU(a1, d, sums + width);
    hn::StoreU(a2, d, sums + 2 * width);
    hn::StoreU(a3, d, sums + 3 * width);
    hn::StoreU(a4, d, sums + 4 * width);
    hn::StoreU(a5, d, sums + 5 * width);
    hn::StoreU(b0, d, others);
    hn::StoreU(b1, d, others + width);
    hn::StoreU(b2, d, others + 2 * width);
    hn::StoreU(b3, d, others + 3 * width);
    hn::StoreU(b4, d, others + 4 * width);
    hn::StoreU(b5, d, others + 5 * width);
}

template <bool Adds>
HWY_INLINE void accumulateTiles(const MatrixProduct product)
{
    const auto lanes = static_cast<int>(hn::Lanes(Floats()));
    int column = 0;
    for (; column + 2 * lanes <= product.columns; column += 2 * lanes) {
        for (int row = 0; row < product.rows; row += kRowBlock / 2) {
            accumulateTile<Adds, true>(product, row, column);
        }
    }
    for (int row = 0; column < product.columns && row < product.rows; row += kRowBlock) {
        accumulateTile<Adds, false>(product, row, column);
    }
}

void accumulateInVectors(const MatrixProduct& product)
{
    accumulateTiles<true>(product);
}

void multiplyInVectors(const MatrixProduct& product)
{
    accumulateTiles<false>(product);
}

void spreadInVectors(std::span<const float> source, int run, float least, float* target, int stride)
{
    const hn::CappedTag<float, 8> d;
    const auto lanes = static_cast<int>(hn::Lanes(d));
    for (const float* from = source.data(); from != source.data() + source.size(); from += run) {
        int index = 0;
        for (; index + lanes <= run; index += lanes) {
            hn::StoreU(hn::Max(hn::LoadU(d, from + index), hn::Set(d, least)), d, target + index);
        }
        for (; index < run; ++index) {
            target[index] = std::max(from[index], least);
        }
        target += stride;
    }
}

void transformTilesInVectors(std::span<const float> row, int channels, float least, float* planes)
{
    const hn::CappedTag<float, kTileChannelBlock> d;
    const auto two = hn::Set(d, 2);
    const auto four = hn::Set(d, 4);
    const auto five = hn::Set(d, 5);
    const int tiles = static_cast<int>(row.size()) / channels / kTilePositions;
    for (int tile = 0; tile < tiles; ++tile) {
        for (int channel = 0; channel < channels; channel += static_cast<int>(hn::Lanes(d))) {
            const float* const first = &row[tile * kTilePositions * channels + channel];
            const auto floor = hn::Set(d, least);
            const auto x0 = tile > 0 ? hn::Max(hn::LoadU(d, first - channels), floor) : hn::Zero(d);
            const auto x1 = hn::Max(hn::LoadU(d, first), floor);
            const auto x2 = hn::Max(hn::LoadU(d, first + channels), floor);
            const auto x3 = hn::Max(hn::LoadU(d, first + 2 * channels), floor);
            const auto x4 = hn::Max(hn::LoadU(d, first + 3 * channels), floor);
            const auto x5 =
                tile + 1 < tiles ? hn::Max(hn::LoadU(d, first + 4 * channels), floor) : hn::Zero(d);
            const auto evenAtOne = hn::NegMulAdd(four, x2, x4);
            const auto oddAtOne = hn::NegMulAdd(four, x1, x3);
            const auto evenAtTwo = hn::Sub(x4, x2);
            const auto oddAtTwo = hn::Sub(x3, x1);
            float* const target = planes + tile * channels + channel;
            const int plane = tiles * channels;
            hn::StoreU(hn::MulAdd(four, x0, hn::NegMulAdd(five, x2, x4)), d, target);
            hn::StoreU(hn::Add(evenAtOne, oddAtOne), d, target + plane);
            hn::StoreU(hn::Sub(evenAtOne, oddAtOne), d, target + 2 * plane);
            hn::StoreU(hn::MulAdd(two, oddAtTwo, evenAtTwo), d, target + 3 * plane);
            hn::StoreU(hn::NegMulAdd(two, oddAtTwo, evenAtTwo), d, target + 4 * plane);
            hn::StoreU(hn::MulAdd(four, x1, hn::NegMulAdd(five, x3, x5)), d, target + 5 * plane);
        }
    }
}

void restoreTilesInVectors(const float* planes, std::span<const float> bias, const float* residual,
                           std::span<float> row)
{
    const Floats d;
    const auto channels = static_cast<int>(bias.size());
    const int tiles = static_cast<int>(row.size()) / channels / kTilePositions;
    for (int tile = 0; tile < tiles; ++tile) {
        for (int channel = 0; channel < channels; channel += static_cast<int>(hn::Lanes(d))) {
            const float* const source = planes + tile * channels + channel;
            const int plane = tiles * channels;
            const auto evenAtOne = hn::Add(hn::LoadU(d, source + plane), hn::LoadU(d, source + 2 * plane));
            const auto oddAtOne = hn::Sub(hn::LoadU(d, source + plane), hn::LoadU(d, source + 2 * plane));
            const auto evenAtTwo =
                hn::Add(hn::LoadU(d, source + 3 * plane), hn::LoadU(d, source + 4 * plane));
            const auto oddAtTwo = hn::Sub(hn::LoadU(d, source + 3 * plane), hn::LoadU(d, source + 4 * plane));
            const auto y0 = hn::Add(hn::Add(evenAtOne, evenAtTwo), hn::LoadU(d, source));
            const auto y1 = hn::MulAdd(hn::Set(d, 2), oddAtTwo, oddAtOne);
            const auto y2 = hn::MulAdd(hn::Set(d, 4), evenAtTwo, evenAtOne);
            const auto y3 =
                hn::Add(hn::MulAdd(hn::Set(d, 8), oddAtTwo, oddAtOne), hn::LoadU(d, source + 5 * plane));
            const auto own = hn::LoadU(d, &bias[channel]);
            const auto store = [&](int position, hn::Vec<Floats> value) HWY_ATTR {
                const int index = (tile * kTilePositions + position) * channels + channel;
                hn::StoreU(hn::Add(hn::Add(hn::LoadU(d, residual + index), own), value), d, &row[index]);
            };
            store(0, y0);
            store(1, y1);
            store(2, y2);
            store(3, y3);
        }
    }
}

void transformFramesInVectors(const std::array<const float*, 4>& frames, const std::array<float*, 4>& mixed,
                              std::size_t count)
{
    const Floats d;
    const auto [first, second, third, fourth] = frames;
    const auto [early, sum, difference, late] = mixed;
    for (std::size_t index = 0; index < count; index += hn::Lanes(d)) {
        const auto x1 = hn::LoadU(d, second + index);
        const auto x2 = hn::LoadU(d, third + index);
        hn::StoreU(hn::Sub(hn::LoadU(d, first + index), x2), d, early + index);
        hn::StoreU(hn::Add(x1, x2), d, sum + index);
        hn::StoreU(hn::Sub(x2, x1), d, difference + index);
        hn::StoreU(hn::Sub(hn::LoadU(d, fourth + index), x1), d, late + index);
    }
}

void sumAndDifferenceInVectors(float* a, float* b, std::size_t count)
{
    const Floats d;
    for (std::size_t index = 0; index < count; index += hn::Lanes(d)) {
        const auto x = hn::LoadU(d, a + index);
        const auto y = hn::LoadU(d, b + index);
        hn::StoreU(hn::Add(x, y), d, a + index);
        hn::StoreU(hn::Sub(x, y), d, b + index);
    }
}

void addInVectors(const float* values, std::span<const float> pattern, const float* others,
                  std::span<float> sums)
{
    const Floats d;
    for (std::size_t start = 0; start < sums.size(); start += pattern.size()) {
        for (std::size_t offset = 0; offset < pattern.size(); offset += hn::Lanes(d)) {
            const auto sum = hn::Add(hn::LoadU(d, values + start + offset), hn::LoadU(d, &pattern[offset]));
            hn::StoreU(hn::Add(sum, hn::LoadU(d, others + start + offset)), d, &sums[start + offset]);
        }
    }
}

void logInVectors(float* values, std::size_t count)
{
    const Floats d;
    for (std::size_t index = 0; index < count; index += hn::Lanes(d)) {
        hn::StoreU(hn::Log(d, hn::LoadU(d, values + index)), d, values + index);
    }
}

/// The limit keeps the results, and their products with audio, clear of slow subnormal numbers.
HWY_INLINE hn::Vec<Floats> limitedExp(hn::Vec<Floats> exponent)
{
    const Floats d;
    return hn::Exp(d, hn::Clamp(exponent, hn::Set(d, -20), hn::Set(d, 20)));
}

HWY_INLINE hn::Vec<Floats> sigmoidOf(hn::Vec<Floats> logit)
{
    const auto one = hn::Set(Floats(), 1);
    return hn::Div(one, hn::Add(one, limitedExp(hn::Neg(logit))));
}

void expInVectors(float* values, std::size_t count)
{
    const Floats d;
    for (std::size_t index = 0; index < count; index += hn::Lanes(d)) {
        hn::StoreU(limitedExp(hn::LoadU(d, values + index)), d, values + index);
    }
}

void sigmoidInVectors(float* values, std::size_t count)
{
    const Floats d;
    for (std::size_t index = 0; index < count; index += hn::Lanes(d)) {
        hn::StoreU(sigmoidOf(hn::LoadU(d, values + index)), d, values + index);
    }
}

void gateInVectors(const float* values, std::span<float> gates)
{
    const Floats d;
    for (std::size_t index = 0; index < gates.size(); index += hn::Lanes(d)) {
        const auto half = hn::Mul(sigmoidOf(hn::LoadU(d, &gates[index])), hn::LoadU(d, values + index));
        hn::StoreU(hn::Add(half, half), d, &gates[index]);
    }
}

void weightRowsInVectors(std::span<const float> weights, const float* rows, int stride, std::span<float> sums)
{
    const Floats d;
    for (std::size_t column = 0; column < sums.size(); column += hn::Lanes(d)) {
        auto sum = hn::LoadU(d, &sums[column]);
        const float* row = rows + column;
        for (std::size_t k = 0; k < weights.size(); ++k) {
            sum = hn::MulAdd(hn::Set(d, weights[k]), hn::LoadU(d, row + k * stride), sum);
        }
        hn::StoreU(sum, d, &sums[column]);
    }
}

} // namespace sordino::learned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino::learned {

HWY_EXPORT(accumulateInVectors);
HWY_EXPORT(multiplyInVectors);
HWY_EXPORT(spreadInVectors);
HWY_EXPORT(transformTilesInVectors);
HWY_EXPORT(restoreTilesInVectors);
HWY_EXPORT(transformFramesInVectors);
HWY_EXPORT(sumAndDifferenceInVectors);
HWY_EXPORT(addInVectors);
HWY_EXPORT(weightRowsInVectors);
HWY_EXPORT(gateInVectors);
HWY_EXPORT(expInVectors);
HWY_EXPORT(logInVectors);
HWY_EXPORT(sigmoidInVectors);

void accumulate(const MatrixProduct& product)
{
    assert(product.rows % kRowBlock == 0 && product.columns % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(accumulateInVectors)(product);
}

void multiply(const MatrixProduct& product)
{
    assert(product.rows % kRowBlock == 0 && product.columns % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(multiplyInVectors)(product);
}

void spreadRuns(std::span<const float> source, int run, float least, float* target, int stride)
{
    HWY_DYNAMIC_DISPATCH(spreadInVectors)(source, run, least, target, stride);
}

void transformTiles(std::span<const float> row, int channels, float least, float* planes)
{
    assert(channels % kTileChannelBlock == 0);
    HWY_DYNAMIC_DISPATCH(transformTilesInVectors)(row, channels, least, planes);
}

void restoreTiles(const float* planes, std::span<const float> bias, const float* residual,
                  std::span<float> row)
{
    assert(bias.size() % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(restoreTilesInVectors)(planes, bias, residual, row);
}

void transformFrames(const std::array<const float*, 4>& frames, const std::array<float*, 4>& mixed,
                     std::size_t count)
{
    assert(count % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(transformFramesInVectors)(frames, mixed, count);
}

void takeSumAndDifference(float* a, float* b, std::size_t count)
{
    assert(count % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(sumAndDifferenceInVectors)(a, b, count);
}

void addUp(const float* values, std::span<const float> pattern, const float* others, std::span<float> sums)
{
    assert(pattern.size() % kColumnBlock == 0 && sums.size() % pattern.size() == 0);
    HWY_DYNAMIC_DISPATCH(addInVectors)(values, pattern, others, sums);
}

void addWeightedRows(std::span<const float> weights, const float* rows, int stride, std::span<float> sums)
{
    assert(sums.size() % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(weightRowsInVectors)(weights, rows, stride, sums);
}

void applyGates(const float* values, std::span<float> gates)
{
    assert(gates.size() % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(gateInVectors)(values, gates);
}

void takeExp(std::span<float> values)
{
    assert(values.size() % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(expInVectors)(values.data(), values.size());
}

void takeLog(std::span<float> values)
{
    assert(values.size() % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(logInVectors)(values.data(), values.size());
}

void takeSigmoid(std::span<float> values)
{
    assert(values.size() % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(sigmoidInVectors)(values.data(), values.size());
}

} // namespace sordino::learned
#endif
