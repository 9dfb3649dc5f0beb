#pragma once

#include "core/audio/frame_range.h"

#include <functional>
#include <span>
#include <vector>

namespace sordino {

/// For each value, what `pick` makes of those within `reach` of it. It is meant for short reaches.
template <typename Pick>
std::vector<float> sliding(std::span<const float> values, int reach, const Pick& pick)
{
    std::vector<float> result(values.size());
    for (std::int64_t index = 0; index < std::ssize(values); ++index) {
        const IndexRange near = IndexRange{index, index + 1}.widened(reach).within({0, std::ssize(values)});
        result[index] = pick(values.subspan(near.start, near.length()));
    }
    return result;
}

/// For each value, the first in the order of `comesFirst` of those within `reach` of it. Each pass doubles
/// the span that is covered, so a long reach costs little more than a short one.
template <typename Value, typename Order>
std::vector<Value> slidingExtreme(std::span<const Value> values, int reach, Order comesFirst)
{
    if (values.empty()) {
        return {};
    }
    std::vector<Value> extremes(reach, values.front());
    extremes.insert(extremes.end(), values.begin(), values.end());
    extremes.insert(extremes.end(), reach, values.back());
    for (int covered = 1; covered < 2 * reach + 1; covered *= 2) {
        const std::size_t step = std::min(covered, 2 * reach + 1 - covered);
        for (std::size_t index = 0; index + step < extremes.size(); ++index) {
            extremes[index] = std::min(extremes[index], extremes[index + step], comesFirst);
        }
    }
    extremes.resize(values.size());
    return extremes;
}

inline std::vector<float> slidingMaximum(std::span<const float> values, int reach)
{
    return slidingExtreme(values, reach, std::greater());
}

inline std::vector<float> slidingMinimum(std::span<const float> values, int reach)
{
    return slidingExtreme(values, reach, std::less());
}

} // namespace sordino
