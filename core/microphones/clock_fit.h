#pragma once

#include "core/microphones/line_up.h"

namespace sordino {

/// A piece of one recording that was found in another.
struct Match {
    /// Where it is in its own recording, and how much later it is in the other.
    double seconds;
    double lagSeconds;
    double strength;
    /// By how much it is louder in its own recording. That tells who is talking.
    double balanceDb = 0;
};

/// The placement that most of `matches` agree with to a few hundredths of a second. The others may be
/// anywhere.
std::optional<Placement> roughLineThrough(const std::vector<Match>& matches);

/// From matches in order of time, whose lags are exact but include the sound's way through the room. Each
/// talker, and each strong reflection, so gives a line of its own, and only their slope is common to all.
/// None if too few agree.
std::optional<Placement> exactLineThrough(const std::vector<Match>& matches, const Placement& rough);

} // namespace sordino
