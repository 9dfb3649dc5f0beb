#pragma once

#include "core/audio/frame_range.h"

#include <cassert>
#include <span>
#include <vector>

namespace sordino {

/// One row of values for each STFT frame of a range, addressed by the frame's number in the recording.
template <typename Value>
class RowsOf {
public:
    /// Takes another shape and keeps its memory. The values are zero the first time, and later arbitrary.
    void reshape(IndexRange frames, int width)
    {
        frames_ = frames;
        firstStored_ = frames.start;
        width_ = width;
        if (frames.length() * width > std::ssize(values_)) {
            // Growing the vector would double its memory, and hold the old values beside the new.
            values_ = std::vector<Value>();
            values_.resize(frames.length() * width);
        }
    }

    /// Drops the other rows, and keeps the values.
    void narrowTo(IndexRange frames)
    {
        assert(frames_.contains(frames));
        frames_ = frames;
    }

    IndexRange frames() const { return frames_; }
    int width() const { return width_; }

    std::span<Value> operator[](FrameIndex frame)
    {
        return std::span(values_).subspan(offsetOf(frame), width_);
    }
    std::span<const Value> operator[](FrameIndex frame) const
    {
        return std::span(values_).subspan(offsetOf(frame), width_);
    }

    /// Those rows of `frames` that it holds, one after the other.
    std::span<const Value> within(IndexRange frames) const
    {
        frames = frames.within(frames_);
        return frames.empty() ? std::span<const Value>()
                              : std::span(values_).subspan(offsetOf(frames.start), frames.length() * width_);
    }

private:
    FrameIndex offsetOf(FrameIndex frame) const
    {
        assert(frames_.start <= frame && frame < frames_.end);
        return (frame - firstStored_) * width_;
    }

    IndexRange frames_;
    FrameIndex firstStored_ = 0;
    int width_ = 0;
    std::vector<Value> values_;
};

using Rows = RowsOf<float>;

} // namespace sordino
