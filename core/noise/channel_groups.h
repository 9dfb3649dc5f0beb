#pragma once

#include "core/audio/audio.h"

#include <stop_token>

namespace sordino {

/// Channels, counted from 0, that may share one gain.
using ChannelGroup = std::vector<int>;

/// Channels stay together, which keeps their image, unless they hold different sound or one would lose its
/// sound to the other's noise. Every channel is in one group. It reads under half a minute of the recording.
std::vector<ChannelGroup> channelGroupsOf(const Audio& audio, const std::stop_token& stop = {});

} // namespace sordino
