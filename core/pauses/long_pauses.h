#pragma once

#include "core/content/content_map.h"

namespace sordino {

/// A pause between words, with neither music nor any other wanted sound in it.
struct TalkPause {
    FrameRange range;
    /// Breaths and the like. A cut takes each of them whole, or not at all.
    RangeSet sounds = {};
};

/// `content` is of `audio`, or of the same recording before it was cleaned.
std::vector<TalkPause> talkPausesIn(const Audio& audio, const ContentMap& content, const Job& job = {});

/// The frames to delete, in order, so that no pause is much longer than `longest`. Each cut comes from a
/// pause's middle, so the echo of the last word and the breath before the next stay.
std::vector<FrameRange> cutsToShorten(std::span<const TalkPause> pauses, Frames longest);

} // namespace sordino
