#pragma once

#include "core/audio/frame_range.h"

#include <algorithm>
#include <cassert>
#include <cstring>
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
        width_ = width;
        if (frames.length() * width > std::ssize(values_)) {
            // Growing the vector would double its memory, and hold the old values beside the new.
            values_ = std::vector<Value>();
            // The next range is often a few frames longer.
            constexpr FrameIndex kSpareRows = 4;
            values_.resize((frames.length() + kSpareRows) * width);
        }
        // Memory to spare lies before the rows, where prepend() can use it.
        firstStored_ = frames.end - std::ssize(values_) / std::max(width, 1);
    }

    /// Like reshape(), but the rows that it had of `frames` keep their values, if the width is the same.
    void slideTo(IndexRange frames, int width)
    {
        const FrameIndex firstKept = std::max(frames.start, frames_.start);
        const std::span<const Value> kept = within(width == width_ ? frames : IndexRange{});
        // Holds the kept rows while larger memory takes their place.
        std::vector<Value> outgrown;
        if (!kept.empty() && frames.length() * width > std::ssize(values_)) {
            outgrown.swap(values_);
        }
        reshape(frames, width);
        if (!kept.empty()) {
            std::memmove(&values_[offsetOf(firstKept)], kept.data(), kept.size_bytes());
        }
    }

    /// Becomes a copy of those rows of `frames` that `other` holds.
    void assign(const RowsOf& other, IndexRange frames)
    {
        reshape(frames.within(other.frames_), other.width_);
        overwriteWith(other);
    }

    /// Copies the rows that both hold. `other` has the same width.
    void overwriteWith(const RowsOf& other)
    {
        if (const IndexRange shared = other.frames_.within(frames_); !shared.empty()) {
            std::ranges::copy(other.within(shared), values_.begin() + offsetOf(shared.start));
        }
    }

    /// `earlier` has the same width, and ends where these rows start.
    void prepend(const RowsOf& earlier)
    {
        assert(earlier.frames_.end == frames_.start);
        const IndexRange joined{earlier.frames_.start, frames_.end};
        if (joined.start < firstStored_) {
            slideTo(joined, width_);
        }
        frames_ = joined;
        overwriteWith(earlier);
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
