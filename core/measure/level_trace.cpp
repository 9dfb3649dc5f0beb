#include "core/measure/level_trace.h"

#include "core/base/flush_to_zero.h"
#include "core/base/parallel_work.h"
#include "core/dsp/decibels.h"
#include "core/measure/loudness.h"
#include "core/measure/loudness_meter.h"
#include "core/measure/true_peak.h"

#include <numeric>

namespace sordino {
namespace {

/// Fills the trace's blocks `blocks`.
void traceSection(const Audio& audio, IndexRange blocks, std::uint64_t speakers, const std::stop_token& stop,
                  LevelTrace& trace)
{
    constexpr std::int64_t kBlocksPerRead = 128;
    // For the K-weighting's filter to settle.
    constexpr std::int64_t kLeadInBlocks = 40;
    const FlushToZero flushing;
    const auto framesOf = [&](IndexRange some) {
        return FrameRange{some.start * trace.blockLength, some.end * trace.blockLength}.shifted(
            trace.range.start);
    };
    LoudnessMeter meter(audio.channels(), audio.sampleRate(), speakers);
    meter.add(audio.read(framesOf({blocks.start - kLeadInBlocks, blocks.start})));
    for (std::int64_t first = blocks.start; first < blocks.end; first += kBlocksPerRead) {
        throwIfStopped(stop);
        const IndexRange some = IndexRange{first, first + kBlocksPerRead}.within(blocks);
        meter.addBlocks(audio.read(framesOf(some)), std::span(trace.powers).subspan(first, some.length()));
        const AudioBuffer samples = audio.read(framesOf(some).widened(kTruePeakReach));
        for (std::int64_t block = some.start; block < some.end; ++block) {
            for (int channel = 0; channel < audio.channels(); ++channel) {
                const FrameRange around = framesOf({block, block + 1}).widened(kTruePeakReach);
                trace.peaks[block] =
                    std::max(trace.peaks[block], truePeakOf(samples.channel(channel, around)));
            }
        }
    }
}

/// The mean of the powers over `least`, or 0.
double gatedMean(const std::vector<double>& powers, double least)
{
    double sum = 0;
    double count = 0;
    for (const double power : powers) {
        sum += power > least ? power : 0;
        count += power > least ? 1 : 0;
    }
    return count > 0 ? sum / count : 0;
}

} // namespace

LevelTrace::LevelTrace(const Audio& audio, FrameRange range, std::uint64_t speakers, const Job& job)
    : range(range), blockLength(LoudnessMeter::blockLength(audio.sampleRate())),
      blockSeconds(secondsIn(blockLength, audio.sampleRate())),
      powers(ceilDivide(range.length(), blockLength)), peaks(powers.size())
{
    // From 6 s to 1 min: short recordings still use every core, and long ones have few borders.
    const std::int64_t sectionBlocks = std::clamp<std::int64_t>(std::ssize(powers) / 16, 1200, 12'000);
    forEachInParallel(ceilDivide(std::ssize(powers), sectionBlocks), job, [&](std::size_t index) {
        const IndexRange blocks =
            IndexRange{0, sectionBlocks}.shifted(static_cast<std::int64_t>(index) * sectionBlocks);
        traceSection(audio, blocks.within({0, std::ssize(powers)}), speakers, job.stop, *this);
    });
    if (audio.sampleRate() < LoudnessMeter::kLowestWeightedRate) {
        const auto traced = lufsWith();
        const auto exact = integratedLufs(audio.slice(range), speakers, {job.stop});
        const auto correction = static_cast<float>(traced && exact ? powerFromDecibels(*exact - *traced) : 1);
        std::ranges::for_each(powers, [=](float& power) { power *= correction; });
    }
}

std::optional<double> LevelTrace::lufsWith(std::span<const float> gains) const
{
    // The standard's windows last 400 ms, and one starts every 100 ms.
    constexpr double kHopSeconds = 0.1;
    constexpr std::size_t kHopsPerWindow = 4;
    constexpr double kAbsoluteGateLufs = -70;
    constexpr double kRelativeGateDb = -10;
    const auto hopStart = [&](std::size_t hop) {
        return static_cast<std::size_t>(std::llround(static_cast<double>(hop) * kHopSeconds / blockSeconds));
    };
    std::vector<double> hops;
    std::vector<double> windows;
    while (hopStart(hops.size() + 1) <= powers.size()) {
        const std::size_t end = hopStart(hops.size() + 1);
        double sum = 0;
        for (std::size_t block = hopStart(hops.size()); block < end; ++block) {
            const float gain = gains.empty() ? 1 : (gains[block] + gains[block + 1]) / 2;
            sum += gain * gain * powers[block];
        }
        hops.push_back(sum);
        if (hops.size() >= kHopsPerWindow) {
            const auto last = std::span(hops).last(kHopsPerWindow);
            windows.push_back(std::reduce(last.begin(), last.end()) /
                              static_cast<double>(end - hopStart(hops.size() - kHopsPerWindow)));
        }
    }
    const double absolute = powerFromDecibels(kAbsoluteGateLufs);
    const double mean = gatedMean(
        windows, std::max(absolute, powerFromDecibels(kRelativeGateDb) * gatedMean(windows, absolute)));
    return mean > 0 ? std::optional(decibelsFromPower(mean)) : std::nullopt;
}

} // namespace sordino
