#include "core/content/talk_sample.h"

#include "core/content/runs.h"

namespace sordino {
namespace {

IndexRange longestTalkIn(const IndexSet& words)
{
    const IndexSet stretches = bridged(words, momentsIn(2));
    return words.length() > 0 ? std::ranges::max(stretches.ranges(), {}, &IndexRange::length) : IndexRange();
}

} // namespace

TalkSample talkSampleOf(const ContentMap& content, const Job& job)
{
    // Less than this is a word that runs into a jingle.
    constexpr std::int64_t kShortestTalkOverMusic = momentsIn(2);
    content.take(job);
    const std::vector<IndexRange> sections = content.sampledSections();
    const auto shareOf = [sampled = IndexSet(sections).length()](const IndexSet& moments) {
        return static_cast<double>(moments.length()) / static_cast<double>(sampled);
    };
    TalkSample sample;
    IndexRange plain;
    IndexRange overMusic;
    for (const IndexRange section : sections) {
        const Segments segments = content.segmentsOfSample(section, job.stop);
        const IndexSet plainWords = segments.words.without(segments.music);
        const IndexSet wordsOverMusic = segments.words.without(plainWords);
        sample.share += shareOf(segments.talk);
        sample.shareOfMusic += shareOf(segments.music);
        sample.shareOfWords += shareOf(segments.words);
        sample.shareOfWordsOverMusic += shareOf(wordsOverMusic);
        plain = std::ranges::max(plain, longestTalkIn(plainWords), {}, &IndexRange::length);
        overMusic = std::ranges::max(overMusic, longestTalkIn(wordsOverMusic), {}, &IndexRange::length);
    }
    sample.plainTalk = content.framesUnder(plain);
    if (overMusic.length() >= kShortestTalkOverMusic) {
        sample.talkOverMusic = content.framesUnder(overMusic);
    }
    return sample;
}

} // namespace sordino
