#include "core/content/runs.h"
#include "core/dsp/cells.h"
#include "core/dsp/decibels.h"
#include "core/dsp/quantile.h"
#include "core/dsp/sliding.h"
#include "core/stages/voice/voice_repair.h"

namespace sordino {
namespace {

constexpr Parameter kPopSensitivity =
    voiceSensitivity(translatable("core", "Higher also removes softer pops, and may thin a deep voice."));

constexpr FindingKind kPopCount{
    .id = "pops", .words = translatable("core", "%1 pops"), .wordsForOne = translatable("core", "%1 pop")};

/// A pop has most of its power here, and the rest of it under kHighestPopHz.
constexpr FrequencyBand kPopBand{15, 115};
constexpr double kHighestPopHz = 400;

/// For each bin up to kHighestPopHz, the power that the speaker near `frame` has there in most vowels.
std::vector<float> usualBassNear(FrameIndex frame, const Voices& voices, const Cells& cells)
{
    constexpr double kReachMilliseconds = 3000;
    constexpr double kUsualShare = 0.7;
    const float speaker = voices.speakerPowerAt(cells.centreOf(frame));
    const IndexRange near =
        IndexRange{frame, frame}.widened(cells.hopsIn(kReachMilliseconds)).within(cells.frames());
    std::vector<std::vector<float>> powers(cells.binsOf({0, kHighestPopHz}).end);
    for (FrameIndex other = near.start; other < near.end; ++other) {
        if (cells.powerIn(other, kVowelBand) > speaker / 5) {
            for (std::size_t bin = 0; bin < powers.size(); ++bin) {
                powers[bin].push_back(cells[other][bin]);
            }
        }
    }
    std::vector<float> usual(powers.size());
    std::ranges::transform(powers, usual.begin(), [](std::vector<float>& bin) {
        return bin.empty() ? 0 : quantile(bin, kUsualShare);
    });
    return usual;
}

/// The power in kPopBand that the speaker's own bass cannot account for, even at a somewhat lower pitch.
float popPowerOf(FrameIndex frame, const Cells& cells, std::span<const float> usualNearby)
{
    constexpr float kOverUsual = 6;
    const IndexRange bins = cells.binsOf(kPopBand);
    float excess = 0;
    for (std::int64_t bin = bins.start; bin < bins.end; ++bin) {
        excess += std::max(cells[frame][bin] - kOverUsual * usualNearby[bin], 0.0F);
    }
    return excess;
}

/// Holds each cell to the speaker's usual bass. Over kPopBand it takes no more than a pop's falling spectrum
/// can have there, so the vowel keeps its harmonics.
void removePop(const Voices& voices, const Cells& cells, IndexRange frames, std::span<const float> usual,
               AudioBuffer& removed)
{
    const auto setGains = [&](FrameIndex frame, std::span<float> gains) {
        const double atEdge = cells.powerIn(frame, kPopBand) / 3;
        for (std::int64_t bin = 0; bin < std::ssize(usual); ++bin) {
            const double power = cells[frame][bin] + kTinyPower;
            const double above = cells.hzOf(bin) / kPopBand.highHz;
            const double leastGain = above > 1 ? 1 - std::sqrt(atEdge / std::pow(above, 6) / power) : 0;
            gains[bin] = static_cast<float>(std::min(std::max(usual[bin] / power, leastGain), 1.0));
        }
    };
    cells.cut(voices.samples(), frames, setGains, removed);
}

void findPops(double shiftDb, const Voices& voices, VoiceFaults& faults, const std::stop_token& stop)
{
    constexpr double kSoftestPopDb = -5;
    // A vowel's lowest harmonic can be as loud, but then the rest of the vowel is louder still.
    constexpr float kLeastOfVowel = 0.4F;
    constexpr float kEdgeOfPeak = 0.003F; // -25 dB
    constexpr double kMostRingMilliseconds = 200;
    const Cells cells(voices.samples(), voices.range(), framingNear(48, voices.sampleRate()),
                      voices.sampleRate(), kVowelBand.highHz);
    const auto isLoud = [&, least = powerFromDecibels(kSoftestPopDb + shiftDb)](float power,
                                                                                FrameIndex frame) {
        const float speaker = voices.speakerPowerAt(cells.centreOf(frame));
        return speaker > 0 && power > least * speaker &&
               power > kLeastOfVowel * cells.powerIn(frame, kVowelBand);
    };
    const IndexSet runs = runsWhere(
        cells.frames(), [&](FrameIndex frame) { return isLoud(cells.powerIn(frame, kPopBand), frame); });
    FrameIndex done = cells.frames().start;
    for (const IndexRange run : runs.ranges()) {
        throwIfStopped(stop);
        const std::vector<float> usual = usualBassNear(run.centre(), voices, cells);
        const std::vector<float> usualNearby = slidingMaximum(usual, 1);
        const auto popPowerAt = [&](FrameIndex frame) { return popPowerOf(frame, cells, usualNearby); };
        FrameIndex peak = run.start;
        for (FrameIndex frame = run.start; frame < run.end; ++frame) {
            peak = popPowerAt(frame) > popPowerAt(peak) ? frame : peak;
        }
        if (peak < done || !isLoud(popPowerAt(peak), peak)) {
            continue;
        }
        const IndexRange bounds = IndexRange{peak, peak + 1}
                                      .widened(cells.hopsIn(kMostRingMilliseconds))
                                      .within({done, cells.frames().end});
        const float edge = kEdgeOfPeak * popPowerAt(peak);
        const IndexSet parts = runsWhere(bounds, [&](FrameIndex frame) { return popPowerAt(frame) > edge; });
        const IndexRange pop =
            std::ranges::find_if(parts.ranges(), [=](IndexRange each) { return each.contains(peak); })
                ->widened(1)
                .within(bounds);
        done = pop.end;
        if (faults.claim(cells.extentOf(pop))) {
            removePop(voices, cells, pop, usual, faults.removed());
        }
    }
}

Plan prepareDeplosive(const StageContext& context, const Job& job)
{
    return voiceRepairPlan(
        context, job, kPopCount,
        std::bind_front(findPops, thresholdShiftDb(context.step.settings.number(kPopSensitivity), 12)));
}

} // namespace

Stage deplosiveStage()
{
    return {.id = "deplosive",
            .name = translatable("core", "Remove pops"),
            .term = translatable("core", "de-plosive"),
            .summary = translatable(
                "core", "For plosives: the thump when the air of a p or a b hits the microphone."),
            .parameters = {kPopSensitivity, kBeyondTalk},
            .prepare = prepareDeplosive};
}

} // namespace sordino
