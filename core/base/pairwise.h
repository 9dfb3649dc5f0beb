#pragma once

#include <algorithm>
#include <ranges>

namespace sordino {

/// As std::ranges::transform of two ranges, for loops over samples or bins. That one tests both ends at each
/// step, which keeps compilers from vectorising it.
template <std::ranges::contiguous_range First, std::ranges::contiguous_range Second, typename Output,
          typename Operation>
void transformPairwise(const First& first, const Second& second, Output output, Operation operation)
{
    const auto count = std::min(std::ranges::ssize(first), std::ranges::ssize(second));
    std::transform(first.begin(), first.begin() + count, second.begin(), output, operation);
}

} // namespace sordino
