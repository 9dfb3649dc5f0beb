#pragma once

#include "core/audio/audio.h"

namespace sordino {

/// Channels, counted from 0.
using ChannelGroup = std::vector<int>;

/// One input of a mixed channel.
struct Send {
    int channel;
    float gain = 1;
};

// Each of these reads no sound, and takes no storage: the samples are worked out whenever they are read.

/// One channel for each list of sends. A single send with a gain of 1 passes bit for bit.
Audio mixed(const Audio& audio, const std::vector<std::vector<Send>>& outputs);

Audio channelsOf(const Audio& audio, const ChannelGroup& channels);

/// The channels of all `parts` side by side. Parts that are shorter than the longest end in silence.
Audio stacked(const std::vector<Audio>& parts);

/// `audio` with the channels of `part` in the place of `channels`. It is as long as the longer of the two.
Audio withChannelsReplaced(const Audio& audio, const ChannelGroup& channels, const Audio& part);

} // namespace sordino
