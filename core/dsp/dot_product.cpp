#include "core/dsp/dot_product.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/dot_product.cpp"
#include <hwy/foreach_target.h> // must come before highway.h

#include "core/dsp/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace sordino::HWY_NAMESPACE {

template <typename Tag, typename Value>
HWY_INLINE hn::Vec<Tag> loadAs(Tag d, const Value* values)
{
    if constexpr (std::is_same_v<hn::TFromD<Tag>, Value>) {
        return hn::LoadU(d, values);
    } else {
        return hn::PromoteTo(d, hn::LoadU(hn::Rebind<Value, Tag>(), values));
    }
}

/// Four sums run side by side, so that no addition waits for the one before.
template <typename Sum, typename Value>
HWY_INLINE Sum dotInLanes(std::span<const Value> a, const Value* b)
{
    const hn::ScalableTag<Sum> d;
    const std::size_t lanes = hn::Lanes(d);
    const auto added = [&](std::size_t index, hn::Vec<decltype(d)> sum) HWY_ATTR {
        return hn::MulAdd(loadAs(d, a.data() + index), loadAs(d, b + index), sum);
    };
    auto first = hn::Zero(d);
    auto second = first;
    auto third = first;
    auto fourth = first;
    std::size_t index = 0;
    for (; index + 4 * lanes <= a.size(); index += 4 * lanes) {
        first = added(index, first);
        second = added(index + lanes, second);
        third = added(index + 2 * lanes, third);
        fourth = added(index + 3 * lanes, fourth);
    }
    for (; index + lanes <= a.size(); index += lanes) {
        first = added(index, first);
    }
    Sum rest = 0;
    for (; index < a.size(); ++index) {
        rest += Sum{a[index]} * Sum{b[index]};
    }
    return rest + hn::GetLane(hn::SumOfLanes(d, hn::Add(hn::Add(first, second), hn::Add(third, fourth))));
}

float floatDot(std::span<const float> a, const float* b)
{
    return dotInLanes<float>(a, b);
}

double widenedDot(std::span<const float> a, const float* b)
{
    return dotInLanes<double>(a, b);
}

double doubleDot(std::span<const double> a, const double* b)
{
    return dotInLanes<double>(a, b);
}

void slidingDots(std::span<const float> taps, const float* samples, std::span<float> products)
{
    const auto oneVector = [&](auto d, std::size_t index) HWY_ATTR {
        auto even = hn::Zero(d);
        auto odd = even;
        std::size_t tap = 0;
        for (; tap + 2 <= taps.size(); tap += 2) {
            even = hn::MulAdd(hn::Set(d, taps[tap]), hn::LoadU(d, samples + index + tap), even);
            odd = hn::MulAdd(hn::Set(d, taps[tap + 1]), hn::LoadU(d, samples + index + tap + 1), odd);
        }
        if (tap < taps.size()) {
            even = hn::MulAdd(hn::Set(d, taps[tap]), hn::LoadU(d, samples + index + tap), even);
        }
        hn::StoreU(hn::Add(even, odd), d, &products[index]);
    };
    const hn::ScalableTag<float> wide;
    if (products.size() < hn::Lanes(wide)) {
        return inLanes(products.size(), oneVector);
    }
    // The last vector overlaps the one before.
    for (std::size_t index = 0; index < products.size(); index += hn::Lanes(wide)) {
        oneVector(wide, std::min(index, products.size() - hn::Lanes(wide)));
    }
}

} // namespace sordino::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino {

HWY_EXPORT(floatDot);
HWY_EXPORT(widenedDot);
HWY_EXPORT(doubleDot);
HWY_EXPORT(slidingDots);

template <>
float dotProduct(std::span<const float> a, std::span<const float> b)
{
    return HWY_DYNAMIC_DISPATCH(floatDot)(a, b.data());
}

template <>
double dotProduct(std::span<const float> a, std::span<const float> b)
{
    return HWY_DYNAMIC_DISPATCH(widenedDot)(a, b.data());
}

template <>
double dotProduct(std::span<const double> a, std::span<const double> b)
{
    return HWY_DYNAMIC_DISPATCH(doubleDot)(a, b.data());
}

void slidingDotProducts(std::span<const float> taps, std::span<const float> samples,
                        std::span<float> products)
{
    HWY_DYNAMIC_DISPATCH(slidingDots)(taps, samples.data(), products);
}

} // namespace sordino
#endif
