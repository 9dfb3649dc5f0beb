#include "core/healing/healing.h"

#include "core/base/message.h"
#include "core/base/number_text.h"
#include "core/base/parallel_work.h"
#include "core/healing/beep_removal.h"
#include "core/healing/box_filling.h"
#include "core/healing/gap_filling.h"

#include <atomic>

namespace sordino {
namespace {

void requireHealable(FrameRange range, double longestSeconds, int sampleRate)
{
    if (range.length() > framesIn(longestSeconds, sampleRate)) {
        throw Error(MessageId::TooLongToHeal, {numberText(longestSeconds)});
    }
}

/// Fills each gap from the sound in its `sources`.
Audio withGapsFilledFrom(const Audio& audio, std::span<const FrameRange> gaps,
                         std::span<const FrameRange> sources, const BlockStore& store, const Job& job)
{
    std::vector<Audio> fillings(gaps.size(), Audio(audio.sampleRate(), audio.channels()));
    forEachInParallel(gaps.size(), job, [&](std::size_t index) {
        AudioBuffer samples = audio.read(sources[index]);
        AudioBuffer filling(audio.channels(), gaps[index]);
        for (int channel = 0; channel < audio.channels(); ++channel) {
            // One seed for all channels, so that equal ones stay equal.
            fillGap(samples.channel(channel), samples.indicesOf(gaps[index]), audio.sampleRate(),
                    static_cast<unsigned>(gaps[index].start), job.stop);
            std::ranges::copy(samples.channel(channel, gaps[index]), filling.channel(channel).begin());
        }
        fillings[index].append(store.keep(std::move(filling)));
    });
    Audio filled = audio;
    for (std::size_t index = 0; index < gaps.size(); ++index) {
        filled = filled.overwritten(gaps[index].start, fillings[index]);
    }
    return filled;
}

Audio partOf(AudioBuffer samples, FrameRange part, int sampleRate, const BlockStore& store)
{
    const Frames start = samples.range().start;
    Audio all(sampleRate, samples.channels());
    all.append(store.keep(std::move(samples)));
    return all.slice(part.shifted(-start));
}

} // namespace

/// A gap must not be predicted from another gap. So gaps that lie close together are first filled from the
/// intact sound between them, and then again from their full context.
Audio withGapsHealed(const Audio& audio, std::span<const FrameRange> gaps, const BlockStore& store,
                     const Job& job)
{
    std::vector<FrameRange> intact;
    std::vector<FrameRange> crowded;
    std::vector<FrameRange> aroundCrowded;
    for (std::size_t index = 0; index < gaps.size(); ++index) {
        const FrameRange gap = gaps[index];
        requireHealable(gap, kLongestGapSeconds, audio.sampleRate());
        const FrameRange around =
            gap.widened(gapContext(gap.length(), audio.sampleRate())).within(audio.range());
        intact.push_back(around.within({index > 0 ? gaps[index - 1].end : 0,
                                        index + 1 < gaps.size() ? gaps[index + 1].start : audio.frames()}));
        if (intact.back() != around) {
            crowded.push_back(gap);
            aroundCrowded.push_back(around);
        }
    }
    return withGapsFilledFrom(withGapsFilledFrom(audio, gaps, intact, store, job.step(0, 0.8)), crowded,
                              aroundCrowded, store, job.step(0.8, 1));
}

Audio withBoxHealed(const Audio& audio, FrameRange range, FrequencyBand band, const BlockStore& store,
                    const Job& job)
{
    const int rate = audio.sampleRate();
    requireHealable(range, kLongestBoxSeconds, rate);
    AudioBuffer samples = audio.read(range.widened(boxContext(rate)).within(audio.range()));
    std::atomic<int> beeps = 0;
    forEachInParallel(audio.channels(), job.step(0, 0.7), [&](std::size_t channel) {
        beeps +=
            subtractBeeps(samples.channel(static_cast<int>(channel)), samples.indicesOf(range), band, rate);
    });
    // If a beep was subtracted, whatever still stands out lay under it and is wanted, so it is not filled.
    if (beeps == 0) {
        fillBox(samples, range, band, rate, job.stop);
    }
    return audio.overwritten(range.start, partOf(std::move(samples), range, rate, store));
}

} // namespace sordino
