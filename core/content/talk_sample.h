#pragma once

#include "core/content/content_map.h"

namespace sordino {

/// How much talk and music a sample of a recording holds.
struct TalkSample {
    /// These four are shares of the sampled time. The first is that of Segments::talk.
    double share = 0;
    double shareOfMusic = 0;
    double shareOfWords = 0;
    double shareOfWordsOverMusic = 0;

    /// The longest stretches of words without and with music behind them.
    FrameRange plainTalk = {};
    FrameRange talkOverMusic = {};

    bool hasMusicBehind() const { return !talkOverMusic.empty(); }
};

TalkSample talkSampleOf(const ContentMap& content, const Job& job);

} // namespace sordino
