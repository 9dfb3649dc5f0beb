#include "core/noise/content/passages.h"

namespace sordino {
namespace {

/// `talk` is what Automatic has found in `range`, if it was asked.
RangeSet voiceOnlyGiven(RangeSet talk, FrameRange range, const JobPlan& plan)
{
    if (plan.content == Content::VoiceOnly) {
        talk.add(range);
    }
    for (const FrameRange part : plan.chosen.voiceOnly.ranges()) {
        talk.add(part.within(range));
    }
    return talk.without(plan.chosen.allSounds);
}

} // namespace

void JobRanges::set(FrameRange range, Content content)
{
    voiceOnly = voiceOnly.without(RangeSet({range}));
    allSounds = allSounds.without(RangeSet({range}));
    if (content != Content::Automatic) {
        (content == Content::VoiceOnly ? voiceOnly : allSounds).add(range);
    }
}

void JobRanges::follow(const Splice& splice)
{
    for (RangeSet* const set : {&voiceOnly, &allSounds}) {
        std::vector<FrameRange> ranges = set->ranges();
        std::ranges::transform(ranges, ranges.begin(), [&](FrameRange each) { return splice.moved(each); });
        *set = RangeSet(ranges);
    }
}

RangeSet JobPlan::voiceOnlyIn(FrameRange range, const std::stop_token& stop) const
{
    return voiceOnlyGiven(content == Content::Automatic ? map->talkIn(range, stop) : RangeSet(), range,
                          *this);
}

RangeSet JobPlan::voiceOnlyInSample(IndexRange section, const std::stop_token& stop) const
{
    const RangeSet talk = content == Content::Automatic
                              ? map->framesUnder(map->segmentsOfSample(section, stop).talk)
                              : RangeSet();
    return voiceOnlyGiven(talk, map->framesUnder(section), *this);
}

std::vector<Passage> passagesIn(FrameRange range, const RangeSet& voiceOnly)
{
    std::vector<Passage> passages;
    const auto extendTo = [&](Frames end, Content job) {
        const Frames start = passages.empty() ? range.start : passages.back().range.end;
        if (const FrameRange part = FrameRange{start, end}.within(range); !part.empty()) {
            passages.push_back({part, job});
        }
    };
    for (const FrameRange voice : voiceOnly.ranges()) {
        extendTo(voice.start, Content::AllSounds);
        extendTo(voice.end, Content::VoiceOnly);
    }
    extendTo(range.end, Content::AllSounds);
    return passages;
}

} // namespace sordino
