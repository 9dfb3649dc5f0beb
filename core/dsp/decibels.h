#pragma once

#include <algorithm>
#include <cmath>

namespace sordino {

/// Stands in for a power of zero in ratios and logarithms. It is 300 dB below full scale, so that no
/// result depends on the level of a real recording.
constexpr float kTinyPower = 1e-30F;

inline double decibelsFromPower(double power)
{
    return 10 * std::log10(std::max(power, double{kTinyPower}));
}

inline double powerFromDecibels(double decibels)
{
    return std::pow(10.0, decibels / 10);
}

inline double amplitudeFromDecibels(double decibels)
{
    return std::pow(10.0, decibels / 20);
}

} // namespace sordino
