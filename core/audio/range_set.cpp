#include "core/audio/range_set.h"

namespace sordino {

RangeSet::RangeSet(const std::vector<FrameRange>& ranges)
{
    for (const FrameRange range : ranges) {
        add(range);
    }
}

void RangeSet::add(FrameRange range)
{
    if (range.empty()) {
        return;
    }
    const auto first = std::partition_point(ranges_.begin(), ranges_.end(),
                                            [&](FrameRange each) { return each.end < range.start; });
    auto last = first;
    for (; last != ranges_.end() && last->start <= range.end; ++last) {
        range = {std::min(range.start, last->start), std::max(range.end, last->end)};
    }
    ranges_.insert(ranges_.erase(first, last), range);
}

bool RangeSet::contains(FrameRange range) const
{
    return range.empty() ||
           std::any_of(ranges_.begin(), ranges_.end(), [&](FrameRange each) { return each.contains(range); });
}

bool RangeSet::overlaps(FrameRange range) const
{
    return std::any_of(ranges_.begin(), ranges_.end(), [&](FrameRange each) { return each.overlaps(range); });
}

Frames RangeSet::length() const
{
    Frames total = 0;
    for (const FrameRange range : ranges_) {
        total += range.length();
    }
    return total;
}

RangeSet RangeSet::gapsIn(FrameRange bounds) const
{
    RangeSet gaps;
    Frames start = bounds.start;
    for (const FrameRange range : ranges_) {
        gaps.add(FrameRange{start, range.start}.within(bounds));
        start = range.end;
    }
    gaps.add(FrameRange{start, bounds.end}.within(bounds));
    return gaps;
}

RangeSet RangeSet::without(const RangeSet& other) const
{
    RangeSet rest;
    for (const FrameRange range : ranges_) {
        const RangeSet parts = other.gapsIn(range);
        rest.ranges_.insert(rest.ranges_.end(), parts.ranges_.begin(), parts.ranges_.end());
    }
    return rest;
}

} // namespace sordino
