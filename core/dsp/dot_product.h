#pragma once

#include <array>
#include <numeric>
#include <span>

namespace sordino {

/// Of `termAt(index)` for each index below `count`. Summed in lanes of a fixed order, so it vectorises and is
/// the same on every run.
template <typename Sum, typename TermAt>
Sum sumInLanes(std::size_t count, const TermAt& termAt)
{
    constexpr std::size_t kLanes = 8;
    std::array<Sum, kLanes> lanes{};
    const std::size_t whole = count / kLanes * kLanes;
    for (std::size_t index = 0; index < whole; index += kLanes) {
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            lanes[lane] += termAt(index + lane);
        }
    }
    Sum total = std::accumulate(lanes.begin(), lanes.end(), Sum{0});
    for (std::size_t index = whole; index < count; ++index) {
        total += termAt(index);
    }
    return total;
}

/// Over the length of `a`, in the widest vectors that the processor has.
template <typename Sum, typename Value>
Sum dotProduct(std::span<const Value> a, std::span<const Value> b);

template <>
float dotProduct(std::span<const float> a, std::span<const float> b);
template <>
double dotProduct(std::span<const float> a, std::span<const float> b);
template <>
double dotProduct(std::span<const double> a, std::span<const double> b);

/// Sets each of `products` to the dot product of `taps` and the samples from its own index on.
void slidingDotProducts(std::span<const float> taps, std::span<const float> samples,
                        std::span<float> products);

} // namespace sordino
