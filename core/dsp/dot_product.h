#pragma once

#include <array>
#include <numeric>
#include <span>

namespace sordino {

/// Over the length of `a`. Summed in lanes of a fixed order, so it vectorises and is the same on every run.
template <typename Sum, typename Value>
Sum dotProduct(std::span<const Value> a, std::span<const Value> b)
{
    constexpr std::size_t kLanes = 8;
    std::array<Sum, kLanes> lanes{};
    const std::size_t whole = a.size() / kLanes * kLanes;
    for (std::size_t index = 0; index < whole; index += kLanes) {
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            lanes[lane] += Sum{a[index + lane]} * Sum{b[index + lane]};
        }
    }
    Sum total = std::accumulate(lanes.begin(), lanes.end(), Sum{0});
    for (std::size_t index = whole; index < a.size(); ++index) {
        total += Sum{a[index]} * Sum{b[index]};
    }
    return total;
}

} // namespace sordino
