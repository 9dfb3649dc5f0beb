#pragma once

#include "core/audio/frame_range.h"

#include <vector>

namespace sordino {

/// A set of positions, kept as sorted ranges that neither overlap nor touch.
template <typename Range>
class SetOfRanges {
public:
    SetOfRanges() = default;
    explicit SetOfRanges(const std::vector<Range>& ranges);

    void add(Range range);
    bool contains(Range range) const;
    bool overlaps(Range range) const;
    std::int64_t length() const;
    const std::vector<Range>& ranges() const { return ranges_; }

    /// The positions of `bounds` that are not in the set.
    SetOfRanges gapsIn(Range bounds) const;

    SetOfRanges within(Range bounds) const { return gapsIn(bounds).gapsIn(bounds); }
    SetOfRanges without(const SetOfRanges& other) const;

    bool operator==(const SetOfRanges&) const = default;

private:
    std::vector<Range> ranges_;
};

using RangeSet = SetOfRanges<FrameRange>;
using IndexSet = SetOfRanges<IndexRange>;

} // namespace sordino
