#include "core/dsp/learned/kernels.h"

#include <algorithm>
#include <array>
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
    // Several sums at a time, since each step of one must wait for the last.
    const Floats d;
    constexpr std::size_t kLanes = hn::MaxLanes(d);
    constexpr std::size_t kVectors = std::min<std::size_t>(kWeightedBlock / kLanes, 4);
    for (std::size_t column = 0; column < sums.size(); column += kVectors * kLanes) {
        std::array<hn::Vec<Floats>, kVectors> own{};
        for (std::size_t k = 0; k < weights.size(); ++k) {
            HWY_UNROLL(4)
            for (std::size_t vector = 0; vector < kVectors; ++vector) {
                const auto values = hn::LoadU(d, rows + k * stride + column + vector * kLanes);
                own[vector] = hn::MulAdd(hn::Set(d, weights[k]), values, own[vector]);
            }
        }
        HWY_UNROLL(4)
        for (std::size_t vector = 0; vector < kVectors; ++vector) {
            float* const target = &sums[column + vector * kLanes];
            hn::StoreU(hn::Add(hn::LoadU(d, target), own[vector]), d, target);
        }
    }
}

} // namespace sordino::learned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino::learned {

HWY_EXPORT(spreadInVectors);
HWY_EXPORT(addInVectors);
HWY_EXPORT(weightRowsInVectors);
HWY_EXPORT(gateInVectors);
HWY_EXPORT(expInVectors);
HWY_EXPORT(logInVectors);
HWY_EXPORT(sigmoidInVectors);

void spreadRuns(std::span<const float> source, int run, float least, float* target, int stride)
{
    HWY_DYNAMIC_DISPATCH(spreadInVectors)(source, run, least, target, stride);
}

void addUp(const float* values, std::span<const float> pattern, const float* others, std::span<float> sums)
{
    assert(pattern.size() % kColumnBlock == 0 && sums.size() % pattern.size() == 0);
    HWY_DYNAMIC_DISPATCH(addInVectors)(values, pattern, others, sums);
}

void addWeightedRows(std::span<const float> weights, const float* rows, int stride, std::span<float> sums)
{
    assert(sums.size() % kWeightedBlock == 0);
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
