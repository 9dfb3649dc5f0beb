#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace sordino {

/// A position or a length in sample frames: one frame holds one sample of every channel.
using Frames = std::int64_t;

/// The frames from `start` up to, but without, `end`. Either may lie outside the recording.
struct FrameRange {
    Frames start = 0;
    Frames end = 0;

    constexpr Frames length() const { return end - start; }
    constexpr bool empty() const { return end <= start; }
    constexpr Frames centre() const { return start + length() / 2; }
    constexpr bool contains(Frames position) const { return start <= position && position < end; }
    constexpr bool contains(FrameRange other) const { return start <= other.start && other.end <= end; }
    constexpr bool overlaps(FrameRange other) const { return !within(other).empty(); }
    constexpr FrameRange widened(Frames margin) const { return {start - margin, end + margin}; }
    constexpr FrameRange shifted(Frames offset) const { return {start + offset, end + offset}; }

    /// The part that lies in `bounds`; its length is 0 if there is none.
    constexpr FrameRange within(FrameRange bounds) const
    {
        const Frames first = std::max(start, bounds.start);
        return {first, std::max(first, std::min(end, bounds.end))};
    }

    constexpr bool operator==(const FrameRange&) const = default;
};

inline Frames framesIn(double seconds, int sampleRate)
{
    return std::llround(seconds * sampleRate);
}

inline double secondsIn(Frames frames, int sampleRate)
{
    return static_cast<double>(frames) / sampleRate;
}

/// Division that rounds towards minus infinity, so that grids continue evenly before frame 0.
constexpr Frames floorDivide(Frames value, Frames divisor)
{
    return value / divisor - (value % divisor < 0 ? 1 : 0);
}

constexpr Frames ceilDivide(Frames value, Frames divisor)
{
    return floorDivide(value + divisor - 1, divisor);
}

} // namespace sordino
