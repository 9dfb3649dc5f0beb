#pragma once

#include <algorithm>
#include <chrono>

namespace sordino {

/// How much sound a device is to hold, on a machine that has kept the playback thread waiting for `stall`.
/// A short buffer makes an A/B switch feel immediate, so it grows only where it would run dry.
constexpr std::chrono::milliseconds bufferLengthFor(std::chrono::milliseconds stall)
{
    using namespace std::chrono_literals;
    constexpr auto kShortest = 100ms;
    constexpr auto kLongest = 400ms;
    constexpr auto kHarmlessStall = 30ms;
    // The sound server keeps part of the buffer for itself, and the next stall may be longer.
    constexpr int kStallsInBuffer = 5;
    return stall <= kHarmlessStall ? kShortest : std::min(kStallsInBuffer * stall, kLongest);
}

/// Qt 6.4 does not report every underrun. A buffer is topped up in steps, and so may be a third empty.
constexpr bool runsDry(std::chrono::milliseconds bufferLength, std::chrono::milliseconds stall)
{
    return 3 * stall > 2 * bufferLength;
}

} // namespace sordino
