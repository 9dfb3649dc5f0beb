#pragma once

#include "core/audio/routing.h"

#include <stop_token>

namespace sordino {

/// Channels share a group, and so one gain, which keeps their stereo image, unless they hold different sound
/// or a shared gain would suppress one's sound because of the other's noise. Every channel is in exactly one
/// group. It reads under half a minute of the recording.
std::vector<ChannelGroup> channelGroupsOf(const Audio& audio, const std::stop_token& stop = {});

} // namespace sordino
