#pragma once

#include <span>

namespace sordino {

/// Fills the first and the last `count` samples with what those in between predict, by Burg's linear
/// prediction of an order of a quarter of their number, and at most 512. Steady tones go on; noise dies away.
void extrapolateEnds(std::span<float> samples, int count);

} // namespace sordino
