#include "core/pauses/long_pauses.h"

#include "core/content/runs.h"
#include "core/dsp/quantile.h"
#include "core/measure/block_powers.h"
#include "core/measure/snr.h"

namespace sordino {
namespace {

constexpr double kPauseBlockSeconds = 0.02;

/// The blocks of `range` that stand `overFloor` times over its floor, and reach `leastPower`.
RangeSet soundsOverFloor(const Audio& audio, FrameRange range, Emphasis emphasis, float overFloor,
                         double leastPower)
{
    constexpr double kFloorShare = 0.3;
    // Covers a sound's soft ends, and a crossfade beside it.
    constexpr Frames kMarginBlocks = 3;
    const Frames length = framesIn(kPauseBlockSeconds, audio.sampleRate());
    const std::vector<float> powers = blockPowers(audio, range, length, {}, emphasis);
    std::vector<float> sorted = powers;
    const auto least =
        std::max<double>({overFloor * quantile(sorted, kFloorShare), leastPower, kSilentPower});
    RangeSet sounds;
    for (Frames block = 0; block < std::ssize(powers); ++block) {
        if (powers[block] > least) {
            sounds.add(FrameRange{block * length, (block + 1) * length}
                           .shifted(range.start)
                           .widened(kMarginBlocks * length)
                           .within(range));
        }
    }
    return sounds;
}

/// What may be a word is left alone, also where the network is far from sure.
IndexSet wordlessMoments(const ContentMap& content, const Job& job)
{
    constexpr float kPossiblyTalk = 0.2F;
    constexpr std::int64_t kMomentsPerStep = momentsIn(60);
    const IndexRange all = content.momentsOver(content.frames());
    content.take(job.step(0, 0.3));
    IndexSet wordless;
    IndexSet words;
    for (std::int64_t first = 0; first < all.end; first += kMomentsPerStep) {
        job.advance(0.3 + 0.7 * static_cast<double>(first) / static_cast<double>(all.end));
        const IndexRange some = IndexRange{first, first + kMomentsPerStep}.within(all);
        const Segments segments = content.segmentsIn(some, job.stop);
        const std::vector<Moment> moments = content.judged(some, job.stop);
        const IndexSet free = segments.talk.without(
            runsWhere(some, [&](std::int64_t index) { return moments[index - first].talk > kPossiblyTalk; }));
        std::ranges::for_each(free.ranges(), [&](IndexRange run) { wordless.add(run); });
        std::ranges::for_each(segments.words.ranges(), [&](IndexRange run) { words.add(run); });
    }
    return words.ranges().empty()
               ? IndexSet()
               : wordless.within({words.ranges().front().start, words.ranges().back().end});
}

} // namespace

std::vector<TalkPause> talkPausesIn(const Audio& audio, const ContentMap& content, const Job& job)
{
    constexpr double kShortestSeconds = 0.2;
    constexpr float kFaintOverFloor = 3;   // 5 dB
    constexpr float kLoudOverFloor = 30;   // 15 dB
    constexpr double kLoudUnderMean = 0.1; // -10 dB
    const double loudPower = kLoudUnderMean * meanPower(audio, audio.range(), job.step(0, 0.05));
    const RangeSet wordless =
        content.framesUnder(wordlessMoments(content, job.step(0.05, 0.9))).within(audio.range());

    std::vector<TalkPause> pauses;
    for (const FrameRange gap : wordless.ranges()) {
        throwIfStopped(job.stop);
        if (gap.length() < framesIn(kShortestSeconds, audio.sampleRate())) {
            continue;
        }
        RangeSet sounds = soundsOverFloor(audio, gap, Emphasis::None, kFaintOverFloor, 0);
        const RangeSet inTreble = soundsOverFloor(audio, gap, Emphasis::Treble, kFaintOverFloor, 0);
        std::ranges::for_each(inTreble.ranges(), [&](FrameRange each) { sounds.add(each); });
        // A sound nearly as loud as the talk may be meant, as a laugh or a knock is. It parts the pause in
        // two.
        const RangeSet quiet =
            soundsOverFloor(audio, gap, Emphasis::None, kLoudOverFloor, loudPower).gapsIn(gap);
        for (const FrameRange part : quiet.ranges()) {
            pauses.push_back({part, sounds.within(part)});
        }
    }
    return pauses;
}

std::vector<FrameRange> cutsToShorten(std::span<const TalkPause> pauses, Frames longest)
{
    std::vector<FrameRange> cuts;
    for (const TalkPause& pause : pauses) {
        FrameRange cut{pause.range.start + longest * 2 / 5, pause.range.end - longest * 3 / 5};
        for (const FrameRange sound : pause.sounds.ranges()) {
            cut.start = sound.contains(cut.start) ? sound.end : cut.start;
            cut.end = sound.contains(cut.end) ? sound.start : cut.end;
        }
        // Less would not be noticed, and is not worth a join.
        if (cut.length() >= longest / 10) {
            cuts.push_back(cut);
        }
    }
    return cuts;
}

} // namespace sordino
