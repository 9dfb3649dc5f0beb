#pragma once

#include "core/content/content_network.h"
#include "core/content/runs.h"

namespace sordino {

/// What cleanWordsAmong() says of a moment depends on no moment further away than this.
constexpr std::int64_t kCleanWordsReach = momentsIn(6);

/// Words and laughs with next to nothing behind them, as indices into `moments`. What is heard there is the
/// voice's own, however odd: a click consonant, a snort.
IndexSet cleanWordsAmong(std::span<const Moment> moments);

} // namespace sordino
