#pragma once

#include "core/audio/audio.h"
#include "core/audio/range_set.h"
#include "core/microphones/microphone.h"

namespace sordino {

/// Something to listen to.
struct Track {
    Audio audio;
    /// Playback waits, in silence, at a frame that is not in here.
    RangeSet ready;
    float gain = 1;
    /// WAVE's bit for each channel, or 0.
    std::uint64_t speakers = 0;
    /// If there are any, their mix is heard.
    Microphones microphones = {};

    bool operator==(const Track&) const = default;
};

} // namespace sordino
