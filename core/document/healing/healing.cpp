#include "core/document/healing/healing.h"

#include "core/base/message.h"
#include "core/base/number_text.h"
#include "core/base/parallel_work.h"
#include "core/document/healing/beep_removal.h"
#include "core/document/healing/box_filling.h"

#include <atomic>

namespace sordino {
namespace {

void requireHealable(FrameRange range, double longestSeconds, int sampleRate)
{
    if (range.length() > framesIn(longestSeconds, sampleRate)) {
        throw Error(MessageId::TooLongToHeal, {numberText(longestSeconds)});
    }
}

Audio partOf(AudioBuffer samples, FrameRange part, int sampleRate, const BlockStore& store)
{
    const Frames start = samples.range().start;
    Audio all(sampleRate, samples.channels());
    all.append(store.keep(std::move(samples)));
    return all.slice(part.shifted(-start));
}

} // namespace

Audio withGapsHealed(const Audio& audio, std::span<const FrameRange> gaps, const BlockStore& store,
                     const Job& job)
{
    for (const FrameRange gap : gaps) {
        requireHealable(gap, kLongestGapSeconds, audio.sampleRate());
    }
    return withGapsFilled(audio, gaps, store, job);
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
    // What stands out after a beep is gone was under it, and is wanted.
    if (beeps == 0) {
        fillBox(samples, range, band, rate, job.stop);
    }
    return audio.overwritten(range.start, partOf(std::move(samples), range, rate, store));
}

} // namespace sordino
