#pragma once

#include <vector>

namespace sordino {

enum class WindowShape { Hann, Hamming, Blackman, Sine, Gaussian, Rectangular };

/// Symmetric, sampled at the middle of each sample so that no value is zero, and peaking at 1.
std::vector<float> makeWindow(WindowShape shape, int length);

/// The window scaled so that its squares sum to 1: white noise then keeps its power in every bin.
std::vector<float> makeUnitEnergyWindow(WindowShape shape, int length);

} // namespace sordino
