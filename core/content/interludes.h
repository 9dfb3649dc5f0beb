#pragma once

#include "core/audio/range_set.h"
#include "core/content/content_network.h"

#include <span>

namespace sordino {

/// What some talk sounds like, and what goes on behind it.
struct TalkBackground {
    /// The mean of Moment::talkPower.
    float talkPower = 0;
    /// What the background reaches at its louder times.
    OctavePowers loudBackground = {};
};

/// `talk` and its `pauses` have indices into `moments`, and hold no music. `talk` is not empty.
TalkBackground backgroundOf(std::span<const Moment> moments, const IndexSet& talk, const IndexSet& pauses);

/// The inserted clips and audience reactions in `pause`, for which the talk has stopped. Unlike background
/// noise, nothing like them is heard behind the words.
IndexSet interludesIn(IndexRange pause, std::span<const Moment> moments, const TalkBackground& behind);

} // namespace sordino
