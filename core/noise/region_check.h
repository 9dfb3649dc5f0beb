#pragma once

#include "core/audio/audio.h"
#include "core/base/message.h"

#include <optional>
#include <stop_token>

namespace sordino {

/// Throws an Error unless `region` has frames and lies in the recording.
void requireInside(const Audio& audio, FrameRange region);

/// A warning if the region is digitally silent, too short, or seems to hold more than noise.
std::optional<Message> checkRegion(const Audio& audio, FrameRange region, const std::stop_token& stop = {});

/// Whether a part that the user has selected, but not marked as noise, may hold talk, music or other wanted
/// sound. True in doubt, since taking such a part for noise would remove that sound everywhere.
bool holdsWantedSound(const Audio& audio, FrameRange part, const std::stop_token& stop = {});

} // namespace sordino
