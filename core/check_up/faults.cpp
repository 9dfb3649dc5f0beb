// The faults that a repair mends. A diagnosis is sure only well beyond what clean music can look like.
#include "core/audio/excerpts.h"
#include "core/base/parallel_work.h"
#include "core/check_up/examinations.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/fft.h"
#include "core/dsp/peak_magnitude.h"
#include "core/dsp/power_density.h"
#include "core/stages/repair/click_search.h"
#include "core/stages/repair/clip_search.h"
#include "core/stages/repair/hum_search.h"
#include "core/stages/stage_list.h"

#include <numeric>

namespace sordino::examine {
namespace {

constexpr FindingKind kHumHz{.id = "hz", .words = translatable("core", "hum at %1 Hz")};
constexpr FindingKind kClicksPerMinute{.id = "per_minute",
                                       .words = translatable("core", "%1 clicks a minute")};
constexpr FindingKind kPercentClipped{
    .id = "percent", .words = translatable("core", "%1% clipped"), .decimals = 2};
constexpr FindingKind kDropoutCount{.id = "count",
                                    .words = translatable("core", "%1 dropouts"),
                                    .wordsForOne = translatable("core", "%1 dropout")};
constexpr FindingKind kOffsetPercent{
    .id = "offset_percent", .words = translatable("core", "an offset of %1%"), .decimals = 1};
constexpr FindingKind kRumbleDb{.id = "level_db", .words = translatable("core", "rumble at %1 dBFS")};

/// The clicks that are large against the sound around them, and reach `leastPeak`.
int plainClicksIn(const Audio& audio, int channel, FrameRange part, double leastPeak)
{
    constexpr double kSensitivity = 30;
    constexpr double kLeastOverRms = 0.5;
    const ClickScales scales(audio.sampleRate());
    const Frames origin = part.start - scales.margin;
    std::vector<float> samples(part.length() + 2 * scales.margin + scales.frame);
    audio.readChannel(channel, origin, std::span(samples));
    const FrameRange searched = part.within(audio.range().widened(-ClickSearch::kOrder - scales.lead));
    int count = 0;
    for (const Click& click :
         ClickSearch(scales, kSensitivity, samples).roughClicksIn(searched.shifted(-origin))) {
        const auto near = std::span(samples).subspan(click.start - scales.frame, 2 * scales.frame);
        const double rms =
            std::sqrt(dotProduct<double, float>(near, near) / static_cast<double>(near.size()));
        count += peakMagnitude<double>(click.samples) > std::max(kLeastOverRms * rms, leastPeak) ? 1 : 0;
    }
    return count;
}

/// The sections whose peaks come near the highest. Only these can be clipped.
std::vector<FrameRange> loudestSectionsOf(const SampleScan& scan)
{
    constexpr float kLeastShareOfPeak = 0.7F;
    const float peak = std::ranges::max(scan.sections, {}, &SampleScan::Section::peak).peak;
    std::vector<FrameRange> loudest;
    for (const auto& section : scan.sections) {
        if (section.peak >= kLeastShareOfPeak * peak) {
            loudest.push_back(section.range);
        }
    }
    return loudest;
}

/// In a few seconds of a roar or a motor, buzz and distortion cannot be told from the sound itself.
bool isTooBriefToTell(const Audio& audio, Sound sound)
{
    constexpr double kBriefSeconds = 6;
    return sound == Sound::Other && audio.seconds() < kBriefSeconds;
}

Settings gentleHighPass(double hz)
{
    Settings settings(stageById("highpass"));
    return settings.set(settings.stage().parameters.front(), hz).set("zero-phase", "true");
}

} // namespace

Result hum(const Analysis& recording, Sound sound, const Job& job)
{
    constexpr double kLeastShareOfParts = 0.6;
    // Fainter hum is left to the denoiser. Synthesisers and loops have faint lines of their own on these
    // frequencies.
    const double leastSureDb = sound == Sound::Talk ? -30 : -25;
    const auto found = recording.hum(job);
    if (!found) {
        return std::nullopt;
    }
    const bool isThroughout = found->shareOfParts >= kLeastShareOfParts;
    if (!isOnMains(found->hz) && !isThroughout) {
        return std::nullopt;
    }
    return Diagnosis{Problem::Hum,
                     {&kHumHz, found->hz},
                     found->plainestPart,
                     Settings(stageById("dehum")),
                     isOnMains(found->hz) && isThroughout &&
                         decibelsFromPower(found->shareOfPower) > leastSureDb &&
                         !isTooBriefToTell(recording.audio(), sound)};
}

Result clicks(const Audio& audio, const SampleScan& scan, Sound sound, const Job& job)
{
    constexpr double kPartSeconds = 1;
    constexpr Frames kMostParts = 30;
    const double leastPerSecond = sound == Sound::Talk ? 0.8 : 0.4;
    constexpr int kFewest = 3;
    constexpr double kSurePerSecond = 1;
    constexpr int kFewestToBeSure = 6;
    // The pauses of any close voice are full of faint mouth clicks, which are another step's work.
    constexpr double kLeastOverTalkRms = 0.7;
    const double leastPeak = sound == Sound::Talk ? kLeastOverTalkRms * std::sqrt(scan.power()) : 0;
    const std::vector<FrameRange> parts =
        excerptsOf(audio.range(), framesIn(kPartSeconds, audio.sampleRate()), kMostParts);
    std::vector<int> counts(parts.size());
    forEachInParallel(parts.size(), job, [&](std::size_t index) {
        counts[index] =
            plainClicksIn(audio, static_cast<int>(index) % audio.channels(), parts[index], leastPeak);
    });
    const int count = std::reduce(counts.begin(), counts.end());
    const double perSecond = count / secondsIn(RangeSet(parts).length(), audio.sampleRate());
    if (count < kFewest || perSecond < leastPerSecond) {
        return std::nullopt;
    }
    // Fire, rain and crumpled paper are made of clicks.
    const bool isSure = sound != Sound::Other && count >= kFewestToBeSure && perSecond >= kSurePerSecond;
    return Diagnosis{Problem::Clicks,
                     {&kClicksPerMinute, 60 * perSecond},
                     parts[std::ranges::max_element(counts) - counts.begin()],
                     Settings(stageById("declick")),
                     isSure};
}

Result clipping(const Audio& audio, const SampleScan& scan, Sound sound, const Job& job)
{
    constexpr Frames kMostExamined = 16;
    constexpr double kLeastShare = 1e-4;
    // Music and effects are often made with some clipping, which is then part of their sound. An overloaded
    // recorder clips more, and wherever it is loud.
    constexpr double kSureShareBesidesTalk = 3e-3;
    constexpr double kSureShareOfLoudParts = 0.7;
    const std::vector<FrameRange> loudest = loudestSectionsOf(scan);
    const std::vector<FrameRange> picks = excerptsOf({0, std::ssize(loudest)}, 1, kMostExamined);
    std::vector<double> counts(picks.size());
    forEachInParallel(picks.size(), job, [&](std::size_t index) {
        const AudioBuffer samples = audio.read(loudest[picks[index].start]);
        for (int channel = 0; channel < audio.channels(); ++channel) {
            counts[index] += static_cast<double>(clippedSamplesOf(samples.channel(channel)).size());
        }
    });
    const double share = std::reduce(counts.begin(), counts.end()) * static_cast<double>(loudest.size()) /
                         static_cast<double>(std::ssize(picks) * audio.frames() * audio.channels());
    if (share < kLeastShare) {
        return std::nullopt;
    }
    const FrameRange worst = loudest[picks[std::ranges::max_element(counts) - counts.begin()].start];
    const auto clippedParts = static_cast<double>(std::ssize(counts) - std::ranges::count(counts, 0));
    const bool isSure =
        sound == Sound::Talk || (!isTooBriefToTell(audio, sound) && share >= kSureShareBesidesTalk &&
                                 clippedParts >= kSureShareOfLoudParts * static_cast<double>(counts.size()));
    return Diagnosis{
        Problem::Clipping, {&kPercentClipped, 100 * share}, worst, Settings(stageById("declip")), isSure};
}

/// Music may be chopped on purpose.
Result dropouts(const SampleScan& scan, Sound sound)
{
    if (scan.dropouts.empty()) {
        return std::nullopt;
    }
    return Diagnosis{Problem::Dropouts,
                     {&kDropoutCount, scan.dropouts.size()},
                     std::ranges::max(scan.dropouts, {}, &FrameRange::length),
                     Settings(stageById("heal")),
                     sound == Sound::Talk};
}

Result rumble(const Audio& audio, const SampleScan& scan, Sound sound, const Job& job)
{
    const bool isTalk = sound == Sound::Talk;
    constexpr double kLeastOffset = 0.01;
    constexpr double kLeastOffsetOverRms = 0.1;
    // No voice reaches under 45 Hz, and hardly any instrument under 22 Hz.
    const double edgeHz = isTalk ? 45 : 22;
    constexpr double kLeastShare = 0.1;
    constexpr double kFrameMilliseconds = 500;
    const int length = fastSizeNear(kFrameMilliseconds, audio.sampleRate());
    const MeasuredDensity measured =
        measureDensity(audio, excerptsOf(audio.range(), 4 * Frames{length}, 16), length, job.stop);
    if (!measured.channels.empty()) {
        const PowerDensity density = meanDensity(measured.channels);
        const double binHz = static_cast<double>(audio.sampleRate()) / length;
        const double low =
            sumWithoutOffset(std::span(density).first(static_cast<std::size_t>(edgeHz / binHz)));
        if (low > kLeastShare * sumWithoutOffset(density)) {
            // Under music it may be an organ, a drum or thunder.
            return Diagnosis{Problem::Rumble,
                             {&kRumbleDb, decibelsFromPower(low * binHz)},
                             {},
                             gentleHighPass(isTalk ? 50 : 25),
                             isTalk};
        }
    }
    const double offset = std::abs(
        std::ranges::max(scan.channels, {}, [](const auto& each) { return std::abs(each.mean); }).mean);
    if (offset > kLeastOffset && offset > kLeastOffsetOverRms * std::sqrt(scan.power())) {
        return Diagnosis{Problem::Rumble, {&kOffsetPercent, 100 * offset}, {}, gentleHighPass(10), true};
    }
    return std::nullopt;
}

} // namespace sordino::examine
