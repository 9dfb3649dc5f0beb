#include "core/dsp/window.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace sordino {
namespace {

/// `x` runs from 0 to 1 across the window.
double windowValue(WindowShape shape, double x)
{
    constexpr double kTurn = 2 * std::numbers::pi;
    constexpr double kGaussianDeviation = 0.2;
    switch (shape) {
    case WindowShape::Hann:
        return 0.5 - 0.5 * std::cos(kTurn * x);
    case WindowShape::Hamming:
        return 0.54 - 0.46 * std::cos(kTurn * x);
    case WindowShape::Blackman:
        return 0.42 - 0.5 * std::cos(kTurn * x) + 0.08 * std::cos(2 * kTurn * x);
    case WindowShape::Sine:
        return std::sin(kTurn * x / 2);
    case WindowShape::Gaussian:
        return std::exp(-0.5 * std::pow((x - 0.5) / kGaussianDeviation, 2));
    case WindowShape::Rectangular:
        break;
    }
    return 1;
}

} // namespace

std::vector<float> makeWindow(WindowShape shape, int length)
{
    std::vector<float> window(length);
    for (int index = 0; index < length; ++index) {
        window[index] = static_cast<float>(windowValue(shape, (index + 0.5) / length));
    }
    return window;
}

std::vector<float> makeUnitEnergyWindow(WindowShape shape, int length)
{
    std::vector<float> window = makeWindow(shape, length);
    const double energy = std::inner_product(window.begin(), window.end(), window.begin(), 0.0);
    const auto scale = static_cast<float>(1 / std::sqrt(energy));
    for (float& value : window) {
        value *= scale;
    }
    return window;
}

} // namespace sordino
