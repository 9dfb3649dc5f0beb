#pragma once

#include "core/stages/voice/voices.h"

namespace sordino {

/// Gains in dB at kTimbreHz. They run in straight lines between those on a logarithmic scale of frequency,
/// and are flat beyond them.
inline constexpr std::array<double, 7> kTimbreHz{180, 450, 1100, 2000, 3200, 4900, 7700};
using TimbreGains = std::array<float, kTimbreHz.size()>;

/// A correction depends on no moment further away than this.
inline constexpr int kTimbreReach = 260;

/// For each of `moments`, the gains that bring its speaker into the range of natural voices. They are 0 for a
/// voice that is in it.
std::vector<TimbreGains> timbreCorrectionsOf(const Voices& voices, IndexRange moments);

} // namespace sordino
