#pragma once

#include "core/audio/frame_range.h"
#include "core/base/uncleared_allocator.h"

#include <cassert>
#include <span>
#include <vector>

namespace sordino {

/// Planar samples, full scale at 1, together with their position in the recording. Starts as silence.
template <typename Sample>
class SampleBuffer {
public:
    SampleBuffer() = default;
    SampleBuffer(int channels, FrameRange range)
        : channels_(channels), range_(range), samples_(channels * range.length(), Sample{0})
    {
    }

    int channels() const { return channels_; }
    FrameRange range() const { return range_; }
    Frames frames() const { return range_.length(); }

    std::span<Sample> channel(int index) { return channel(index, range_); }
    std::span<const Sample> channel(int index) const { return channel(index, range_); }

    /// `part` is in the recording's frames, and must lie within range().
    std::span<Sample> channel(int index, FrameRange part)
    {
        return std::span(samples_).subspan(offsetOf(index, part), part.length());
    }
    std::span<const Sample> channel(int index, FrameRange part) const
    {
        return std::span(samples_).subspan(offsetOf(index, part), part.length());
    }

    /// Where `part` lies in each channel().
    IndexRange indicesOf(FrameRange part) const
    {
        return {part.start - range_.start, part.end - range_.start};
    }

    /// Every channel, one after the other.
    std::span<Sample> samples() { return samples_; }
    std::span<const Sample> samples() const { return samples_; }

    /// Becomes silence of another shape, keeping its memory.
    void reset(int channels, FrameRange range)
    {
        channels_ = channels;
        range_ = range;
        samples_.assign(channels * range.length(), Sample{0});
    }

    /// Like reset(), but without clearing: for a caller that will overwrite every sample.
    void reshape(int channels, FrameRange range)
    {
        channels_ = channels;
        range_ = range;
        samples_.resize(channels * range.length());
    }

    /// Gives the same samples another place in the recording.
    void moveTo(Frames start) { range_ = range_.shifted(start - range_.start); }

    bool operator==(const SampleBuffer&) const = default;

private:
    Frames offsetOf(int index, FrameRange part) const
    {
        assert(index < channels_ && (part.empty() || range_.contains(part)));
        return part.empty() ? 0 : index * frames() + part.start - range_.start;
    }

    int channels_ = 0;
    FrameRange range_;
    std::vector<Sample, UnclearedAllocator<Sample>> samples_;
};

/// What all processing works on.
using AudioBuffer = SampleBuffer<float>;

/// Holds 32-bit integer and 64-bit float files without loss, on their way in and out.
using ExactBuffer = SampleBuffer<double>;

} // namespace sordino
