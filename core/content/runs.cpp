#include "core/content/runs.h"

namespace sordino {

IndexSet likeliestRuns(std::span<const float> evidence, float costOfChange)
{
    // How far the best path that ends inside a run is ahead of the best that ends outside.
    std::vector<float> leads;
    float lead = 0;
    for (const float each : evidence) {
        lead = leads.emplace_back(std::clamp(lead, -costOfChange, costOfChange) + each);
    }
    std::vector<bool> isInside(leads.size());
    bool inside = lead > 0;
    for (std::size_t index = leads.size(); index-- > 0;) {
        inside = std::abs(leads[index]) > costOfChange ? leads[index] > 0 : inside;
        isInside[index] = inside;
    }
    return runsWhere({0, std::ssize(leads)}, [&](std::int64_t index) -> bool { return isInside[index]; });
}

IndexSet widened(const IndexSet& runs, std::int64_t margin, IndexRange bounds)
{
    IndexSet result;
    for (const IndexRange run : runs.ranges()) {
        result.add(run.widened(margin).within(bounds));
    }
    return result;
}

IndexSet bridged(const IndexSet& runs, std::int64_t longestGap)
{
    IndexSet result;
    for (IndexRange run : runs.ranges()) {
        if (!result.ranges().empty() && run.start - result.ranges().back().end <= longestGap) {
            run.start = result.ranges().back().end;
        }
        result.add(run);
    }
    return result;
}

} // namespace sordino
