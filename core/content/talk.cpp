#include "core/content/talk.h"

#include "core/content/runs.h"
#include <numeric>

namespace sordino {
namespace {

/// Covers the breath before a passage, the reverberation after it, and the crossfade to the other mode.
constexpr std::int64_t kHangover = momentsIn(0.5);

/// A spoken moment counts only if enough moments near it are surely talk. That rejects a stray bird call or
/// squeak.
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
    constexpr float kMostEvidence = 7;
    constexpr float kCostOfChange = 80;
    std::vector<float> evidence(moments.size());
    std::ranges::transform(moments, evidence.begin(), [=](const Moment& each) {
        return std::clamp(std::log(each.music) - std::log1p(-each.music) + bias, -kMostEvidence,
                          kMostEvidence);
    });
    return likeliestRuns(evidence, kCostOfChange);
}

/// Words with the gaps between them, which show the background best.
IndexSet sentencesOf(const IndexSet& words)
{
    return bridged(words, 2 * kHangover);
}

/// Footsteps and machines have a beat, and can pass for music in the pauses. But music that went on as loudly
/// behind the words would be recognised there too.
bool isOnlyABeat(IndexRange run, std::span<const Moment> moments, const IndexSet& sentences)
{
    constexpr std::int64_t kLeastTalk = momentsIn(5);
    constexpr double kMostMusicInWords = 0.25;
    constexpr float kAudibleOfTalk = 0.02F; // -17 dB
    constexpr double kMostInterludes = 0.25;
    const IndexSet talk = sentences.within(run);
    double music = 0;
    for (const IndexRange sentence : talk.ranges()) {
        for (const Moment& each : moments.subspan(sentence.start, sentence.length())) {
            music += each.music / static_cast<double>(talk.length());
        }
    }
    if (talk.length() < kLeastTalk || music > kMostMusicInWords) {
        return false;
    }
    const IndexSet pauses = talk.gapsIn(run);
    const TalkBackground behind = backgroundOf(moments, talk, pauses);
    std::int64_t interludes = 0;
    for (const IndexRange pause : pauses.ranges()) {
        interludes += interludesIn(pause, moments, behind).length();
    }
    return std::reduce(behind.loudBackground.begin(), behind.loudBackground.end()) >
               kAudibleOfTalk * behind.talkPower &&
           static_cast<double>(interludes) < kMostInterludes * static_cast<double>(pauses.length());
}

/// With hysteresis: a run must be likely music somewhere, and extends for as long as music is possible. Quiet
/// background music is detected between the words, but masked during them.
IndexSet musicAmong(std::span<const Moment> moments, const IndexSet& sentences)
{
    constexpr float kBiasToStart = 0;
    constexpr float kBiasToGoOn = 3;
    constexpr std::int64_t kLongestRest = momentsIn(6);
    constexpr std::int64_t kLengthPerFade = 4;
    constexpr std::int64_t kMostBeyondHeard = momentsIn(1);
    // A bed fades in and out, and is recognised only where it is loud enough.
    constexpr std::int64_t kFade = momentsIn(1);
    const IndexSet likely = runsOfMusic(moments, kBiasToStart);
    const IndexSet possible = runsOfMusic(moments, kBiasToGoOn);
    const IndexRange all{0, std::ssize(moments)};
    IndexSet music;
    for (const IndexRange run : possible.ranges()) {
        const IndexSet heard = likely.within(run);
        if (heard.length() == 0) {
            continue;
        }
        // Only a bed is masked, and it is not taken to start or stop a few seconds from the recording's ends.
        const bool isBed =
            heard.ranges().size() > 1 || heard.length() - heard.without(sentences).length() > kHangover;
        const IndexRange reach = run.widened(std::min(run.length() / kLengthPerFade, kLongestRest));
        music.add(isBed
                      ? IndexRange{reach.start <= 0 ? 0 : run.start, reach.end >= all.end ? all.end : run.end}
                      : heard.ranges().front().widened(kMostBeyondHeard).within(run));
    }
    const IndexSet pieces = bridged(music, kLongestRest);
    music = {};
    for (const IndexRange piece : pieces.ranges()) {
        if (!isOnlyABeat(piece, moments, sentences)) {
            music.add(piece);
        }
    }
    return widened(music, kFade, all);
}

} // namespace

Take takeOf(std::span<const Moment> moments)
{
    constexpr std::int64_t kMostLengthPerTalk = 10;
    const IndexRange all{0, std::ssize(moments)};
    const IndexSet sentences = sentencesOf(wordsAmong(moments));
    const IndexSet music = musicAmong(moments, sentences);
    const IndexSet talk = sentences.without(music);
    if (talk.length() == 0) {
        return {};
    }
    // True if no moment is further from the nearest talk than the total length of the talk.
    const bool keepsComingBack = widened(talk, talk.length() + 2 * kHangover, all).contains(all);
    return {keepsComingBack && all.length() <= kMostLengthPerTalk * talk.length(),
            backgroundOf(moments, talk, talk.gapsIn(all).without(music))};
}

Segments segmentsOf(std::span<const Moment> moments, const Take& take)
{
    // Less talk than this says too little of what goes on behind it.
    constexpr std::int64_t kLeastTalkForBackground = momentsIn(10);
    // If the take is not mainly talk, pauses are bridged up to the talk's total length divided by this.
    constexpr std::int64_t kTalkPerPause = 5;
    constexpr std::int64_t kShortestPassage = momentsIn(2);

    const IndexRange all{0, std::ssize(moments)};
    Segments segments{wordsAmong(moments), {}, {}};
    const IndexSet sentences = sentencesOf(segments.words);
    segments.music = musicAmong(moments, sentences);
    const IndexSet pauses = sentences.gapsIn(all);
    const IndexSet plainTalk = sentences.without(segments.music);
    const bool hasOwnBackground = plainTalk.length() >= (take.behind ? kLeastTalkForBackground : 1);
    if (!hasOwnBackground && !take.behind) {
        return segments;
    }
    const TalkBackground behind =
        hasOwnBackground ? backgroundOf(moments, plainTalk, pauses.without(segments.music)) : *take.behind;

    IndexSet candidates =
        take.isMainlyTalk ? IndexSet({all})
                          : widened(bridged(sentences, plainTalk.length() / kTalkPerPause), kHangover, all);
    for (const IndexRange pause : pauses.ranges()) {
        candidates = candidates.without(widened(interludesIn(pause, moments, behind), kHangover, all));
    }
    candidates = candidates.without(segments.music);
    for (const IndexRange passage : candidates.ranges()) {
        // A short passage without words is probably just the silence before or after a wanted sound.
        const std::int64_t shortest = sentences.overlaps(passage) ? kShortestPassage : 3 * kShortestPassage;
        if (passage.length() >= shortest || passage == all) {
            segments.talk.add(passage);
        }
    }
    return segments;
}

} // namespace sordino
