#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

namespace sordino {

/// The value below which `share` of `values` lie. Reorders them.
inline float quantile(std::span<float> values, double share)
{
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

/// The same for their magnitudes, to within 0.4% and many times as fast. There may be up to 32767 of them.
inline float roughQuantileOfMagnitudes(std::span<const float> values, double share)
{
    // Positive floats are in the order of their bits. The upper half of those is settled one bit at a time,
    // by counting, which vectorises.
    std::vector<std::int16_t> halves(values.size());
    std::ranges::transform(values, halves.begin(), [](float value) {
        return static_cast<std::int16_t>(std::bit_cast<std::uint32_t>(std::abs(value)) >> 16);
    });
    const long rank = std::lround(share * static_cast<double>(values.size() - 1));
    std::uint32_t found = 0;
    for (std::uint32_t bit = 0x4000; bit > 0; bit /= 2) {
        const auto tried = static_cast<std::int16_t>(found | bit);
        std::int16_t under = 0;
        for (const std::int16_t half : halves) {
            under = static_cast<std::int16_t>(under + (half < tried ? 1 : 0));
        }
        found |= under <= rank ? bit : 0;
    }
    return found > 0 ? std::bit_cast<float>(found << 16 | 0x8000) : 0;
}

} // namespace sordino
