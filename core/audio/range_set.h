#pragma once

#include "core/audio/frame_range.h"

#include <vector>

namespace sordino {

/// A set of frames, kept as sorted ranges that neither overlap nor touch.
class RangeSet {
public:
    RangeSet() = default;
    explicit RangeSet(const std::vector<FrameRange>& ranges);

    void add(FrameRange range);
    bool contains(FrameRange range) const;
    bool overlaps(FrameRange range) const;
    Frames length() const;
    const std::vector<FrameRange>& ranges() const { return ranges_; }

    /// The frames of `bounds` that are not in the set.
    RangeSet gapsIn(FrameRange bounds) const;

    RangeSet without(const RangeSet& other) const;

    bool operator==(const RangeSet&) const = default;

private:
    std::vector<FrameRange> ranges_;
};

} // namespace sordino
