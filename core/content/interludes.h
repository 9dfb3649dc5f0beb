#pragma once

#include "core/audio/range_set.h"
#include "core/content/content_network.h"

#include <span>

namespace sordino {

/// What some talk sounds like, and what goes on behind it.
struct TalkSetting {
    /// The mean of Moment::talkPower.
    float talkPower = 0;
    /// What the background reaches at its louder times.
    OctavePowers loudBackground = {};
};

/// `talk` has indices into `moments`, and is not empty.
TalkSetting settingOf(std::span<const Moment> moments, const IndexSet& talk);

/// The clips and the audiences that talk makes way for in `pause`. They differ from the background in that
/// nothing like them is heard behind the words.
IndexSet interludesIn(IndexRange pause, std::span<const Moment> moments, const TalkSetting& setting);

} // namespace sordino
