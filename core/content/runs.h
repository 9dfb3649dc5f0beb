#pragma once

#include "core/audio/range_set.h"
#include "core/dsp/learned/layout.h"

#include <span>

/// Ways to turn what is known of single moments into runs of them.
namespace sordino {

constexpr std::int64_t momentsIn(double seconds)
{
    return static_cast<std::int64_t>(seconds / learned::kFrameSeconds);
}

/// The indices in `range` for which `holds` is true.
template <typename Holds>
IndexSet runsWhere(IndexRange range, const Holds& holds)
{
    IndexSet runs;
    for (std::int64_t index = range.start; index < range.end; ++index) {
        if (holds(index)) {
            runs.add({index, index + 1});
        }
    }
    return runs;
}

/// The runs that gather the most evidence, where each start and each end costs `costOfChange`: the Viterbi
/// path of two states. A run can thus be short and sure, or long and faint.
IndexSet likeliestRuns(std::span<const float> evidence, float costOfChange);

IndexSet widened(const IndexSet& runs, std::int64_t margin, IndexRange bounds);

/// Closes the gaps between runs that are no longer than `longestGap`.
IndexSet bridged(const IndexSet& runs, std::int64_t longestGap);

} // namespace sordino
