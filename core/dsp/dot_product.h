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

/// Over the length of `a`.
template <typename Sum, typename Value>
Sum dotProduct(std::span<const Value> a, std::span<const Value> b)
{
    return sumInLanes<Sum>(a.size(), [=](std::size_t index) { return Sum{a[index]} * Sum{b[index]}; });
}

} // namespace sordino
