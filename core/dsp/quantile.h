#pragma once

#include <algorithm>
#include <cmath>
#include <span>

namespace sordino {

/// The value below which `share` of `values` lie. Reorders them.
inline float quantile(std::span<float> values, double share)
{
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

} // namespace sordino
