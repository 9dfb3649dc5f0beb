#include "core/content/talk.h"

#include "core/content/runs.h"

namespace sordino {
namespace {

/// Covers the breath before a passage, the room after it, and the crossfade to the other job.
constexpr std::int64_t kHangover = momentsIn(0.5);

/// A spoken moment counts only near enough others that are surely talk, so that a stray call of a bird or a
/// squeak does not.
IndexSet wordsAmong(std::span<const Moment> moments)
{
    constexpr float kSurelyTalk = 0.98F;
    constexpr std::int64_t kContext = momentsIn(3);
    constexpr std::int64_t kLeastSureTalk = momentsIn(0.8);
    const IndexRange all{0, std::ssize(moments)};
    std::vector<std::int64_t> sureBefore{0};
    for (const Moment& each : moments) {
        sureBefore.push_back(sureBefore.back() + (each.talk > kSurelyTalk ? 1 : 0));
    }
    return runsWhere(all, [&](std::int64_t index) {
        const IndexRange near = IndexRange{index, index + 1}.widened(kContext).within(all);
        return moments[index].isSpoken() && sureBefore[near.end] - sureBefore[near.start] >= kLeastSureTalk;
    });
}

/// `bias` is added to each moment's evidence, which is the log of the odds.
IndexSet runsOfMusic(std::span<const Moment> moments, float bias)
{
    constexpr float kMostEvidence = 4;
    constexpr float kCostOfChange = 40;
    std::vector<float> evidence(moments.size());
    std::ranges::transform(moments, evidence.begin(), [=](const Moment& each) {
        return std::clamp(std::log(each.music) - std::log1p(-each.music) + bias, -kMostEvidence,
                          kMostEvidence);
    });
    return likeliestRuns(evidence, kCostOfChange);
}

/// With hysteresis: music must be likely somewhere, and then lasts for as long as it is possible. A quiet bed
/// is plain between the words, and lost behind them.
IndexSet musicAmong(std::span<const Moment> moments)
{
    constexpr float kBiasToStart = 0;
    constexpr float kBiasToGoOn = 2.5F;
    constexpr std::int64_t kLongestRest = momentsIn(8);
    const IndexSet likely = runsOfMusic(moments, kBiasToStart);
    const IndexSet possible = runsOfMusic(moments, kBiasToGoOn);
    IndexSet music;
    for (const IndexRange run : possible.ranges()) {
        if (likely.overlaps(run)) {
            music.add(run);
        }
    }
    return widened(bridged(music, kLongestRest), kHangover, {0, std::ssize(moments)});
}

/// Words with the gaps between them, which show the background best.
IndexSet sentencesOf(const IndexSet& words)
{
    return bridged(words, 2 * kHangover);
}

} // namespace

Take takeOf(std::span<const Moment> moments)
{
    constexpr std::int64_t kMostLengthPerTalk = 10;
    const IndexRange all{0, std::ssize(moments)};
    const IndexSet talk = sentencesOf(wordsAmong(moments)).without(musicAmong(moments));
    if (talk.length() == 0) {
        return {};
    }
    // No moment lies further from the talk than all of that lasts.
    const bool keepsComingBack = widened(talk, talk.length() + 2 * kHangover, all).contains(all);
    return {keepsComingBack && all.length() <= kMostLengthPerTalk * talk.length(), settingOf(moments, talk)};
}

Segments segmentsOf(std::span<const Moment> moments, const Take& take)
{
    // Less talk than this says too little of what goes on behind it.
    constexpr std::int64_t kLeastTalkForSetting = momentsIn(10);
    // Where talk is not the whole take, a lecture has longer pauses than a slate.
    constexpr std::int64_t kTalkPerPause = 5;
    constexpr std::int64_t kShortestPassage = momentsIn(2);

    const IndexRange all{0, std::ssize(moments)};
    Segments segments{wordsAmong(moments), musicAmong(moments), {}};
    const IndexSet sentences = sentencesOf(segments.words);
    const IndexSet plainTalk = sentences.without(segments.music);
    const bool hasOwnSetting = plainTalk.length() >= (take.setting ? kLeastTalkForSetting : 1);
    if (!hasOwnSetting && !take.setting) {
        return segments;
    }
    const TalkSetting setting = hasOwnSetting ? settingOf(moments, plainTalk) : *take.setting;

    IndexSet candidates =
        take.isMainlyTalk ? IndexSet({all})
                          : widened(bridged(sentences, plainTalk.length() / kTalkPerPause), kHangover, all);
    const IndexSet pauses = sentences.gapsIn(all);
    for (const IndexRange pause : pauses.ranges()) {
        candidates = candidates.without(widened(interludesIn(pause, moments, setting), kHangover, all));
    }
    candidates = candidates.without(segments.music);
    for (const IndexRange passage : candidates.ranges()) {
        // Without words, a short passage is only the rest before or after something wanted.
        const std::int64_t shortest = sentences.overlaps(passage) ? kShortestPassage : 3 * kShortestPassage;
        if (passage.length() >= shortest || passage == all) {
            segments.talk.add(passage);
        }
    }
    return segments;
}

} // namespace sordino
