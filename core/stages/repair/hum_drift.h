#pragma once

#include "core/stages/repair/hum_lines.h"

namespace sordino {

/// A first estimate of the drift, from lines that were demodulated at the nominal frequency. It scores the
/// frequencies within 2% of that in windows of about 0.7 s, and takes the best smooth path through them.
std::vector<double> roughDrift(const HumGrid& grid, const std::vector<HumLine>& lines);

/// The mean power of `values` over the seven steps around each step. 0 outside `usable`, which must
/// have at least seven.
std::vector<double> localPower(const Phasors& values, IndexRange usable);

/// The weight of each step in a least-squares fit: one over the local power of all that is not hum. 0 outside
/// `usable`.
std::vector<double> inverseVariances(const HumLine& line, IndexRange usable);

} // namespace sordino
