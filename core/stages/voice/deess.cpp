#include "core/content/runs.h"
#include "core/dsp/cells.h"
#include "core/dsp/decibels.h"
#include "core/dsp/quantile.h"
#include "core/stages/voice/voice_repair.h"

namespace sordino {
namespace {

constexpr Parameter kDeessSensitivity =
    voiceSensitivity(translatable("core", "Higher also lowers softer s-sounds, and may give a lisp."));

constexpr FindingKind kSibilantCount{.id = "sibilants",
                                     .words = translatable("core", "%1 s-sounds"),
                                     .wordsForOne = translatable("core", "%1 s-sound")};

constexpr FrequencyBand kSibilantBand{3500, 16000};

struct Sibilant {
    IndexRange frames;
    float speakerPower;
    /// Against the speaker's vowels.
    double levelDb;
};

std::vector<Sibilant> sibilantsIn(const Voices& voices, const Cells& cells)
{
    constexpr float kLeastOfVowels = 0.02F; // -17 dB
    // The burst of a t, a k or a click consonant is over sooner.
    constexpr double kShortestMilliseconds = 36;
    constexpr float kBodyOfPeak = 0.15F;
    const IndexSet runs = runsWhere(cells.frames(), [&](FrameIndex frame) {
        const float speaker = voices.speakerPowerAt(cells.centreOf(frame));
        return speaker > 0 && cells.powerIn(frame, kSibilantBand) >
                                  std::max(cells.powerIn(frame, kVowelBand), kLeastOfVowels * speaker);
    });
    std::vector<Sibilant> sibilants;
    for (const IndexRange run : runs.ranges()) {
        std::vector<float> powers = cells.powersIn(run, kSibilantBand);
        std::erase_if(powers,
                      [least = kBodyOfPeak * std::ranges::max(powers)](float each) { return each < least; });
        if (std::ssize(powers) >= cells.hopsIn(kShortestMilliseconds)) {
            const float speaker = voices.speakerPowerAt(cells.centreOf(run.centre()));
            sibilants.push_back({run, speaker, decibelsFromPower(quantile(powers, 0.5) / speaker)});
        }
    }
    return sibilants;
}

/// Any voice has a loud s now and then, so the ceiling is high for most. It comes down to the level of usual
/// s-sounds for a speaker whose s-sounds are mostly loud.
double ceilingDbFor(const Sibilant& own, std::span<const Sibilant> all, double shiftDb)
{
    constexpr double kUsualDb = -8;
    constexpr double kOnceInAWhileDb = 4;
    constexpr double kLoudestGoodVoiceDb = -2.5;
    constexpr double kSurelyHarshDb = 1.5;
    constexpr double kSameSpeakerDb = 5;
    // With a usual one, so that a single loud s decides nothing.
    std::vector<float> levels{static_cast<float>(kUsualDb)};
    for (const Sibilant& other : all) {
        if (std::abs(decibelsFromPower(other.speakerPower / own.speakerPower)) < kSameSpeakerDb) {
            levels.push_back(static_cast<float>(other.levelDb - shiftDb));
        }
    }
    const double harshness =
        (quantile(levels, 0.49) - kLoudestGoodVoiceDb) / (kSurelyHarshDb - kLoudestGoodVoiceDb);
    return shiftDb + std::lerp(kOnceInAWhileDb, kUsualDb, std::clamp(harshness, 0.0, 1.0));
}

/// One depth for the whole s-sound keeps its shape. It fades out as a vowel takes over, and towards the
/// vowels' frequencies.
void lower(const Voices& voices, const Cells& cells, IndexRange frames, double depthDb, AudioBuffer& removed)
{
    constexpr FrequencyBand kCrossover{2800, 4400};
    const auto setGains = [&](FrameIndex frame, std::span<float> gains) {
        const float high = cells.powerIn(frame, kSibilantBand);
        const double share =
            std::min(2 * high / (high + cells.powerIn(frame, kVowelBand) + kTinyPower), 1.0F);
        const double gain = amplitudeFromDecibels(-depthDb * share);
        for (std::int64_t bin = 0; bin < cells.bins(); ++bin) {
            const double place =
                (cells.hzOf(bin) - kCrossover.lowHz) / (kCrossover.highHz - kCrossover.lowHz);
            gains[bin] = static_cast<float>(std::lerp(1.0, gain, std::clamp(place, 0.0, 1.0)));
        }
    };
    cells.cut(voices.samples(), frames, setGains, removed);
}

void findSibilants(double shiftDb, const Voices& voices, VoiceFaults& faults, const std::stop_token& /*stop*/)
{
    constexpr double kLeastDepthDb = 1;
    constexpr double kMostDepthDb = 20;
    const Cells cells(voices.samples(), voices.range(), framingNear(16, voices.sampleRate()),
                      voices.sampleRate(), kSibilantBand.highHz);
    const std::vector<Sibilant> sibilants = sibilantsIn(voices, cells);
    FrameIndex done = cells.frames().start;
    for (const Sibilant& each : sibilants) {
        const double depthDb = std::min(each.levelDb - ceilingDbFor(each, sibilants, shiftDb), kMostDepthDb);
        const IndexRange frames = each.frames.widened(2).within({done, cells.frames().end});
        if (depthDb >= kLeastDepthDb) {
            done = frames.end;
            if (faults.claim(cells.extentOf(frames))) {
                lower(voices, cells, frames, depthDb, faults.removed());
            }
        }
    }
}

Plan prepareDeess(const StageContext& context, const Job& job)
{
    return voiceRepairPlan(
        context, job, kSibilantCount,
        std::bind_front(findSibilants,
                        thresholdShiftDb(context.step.settings.number(kDeessSensitivity), 10)));
}

} // namespace

Stage deessStage()
{
    return {.id = "deess",
            .name = translatable("core", "Soften s-sounds"),
            .term = translatable("core", "de-ess"),
            .summary = translatable(
                "core", "A de-esser: lowers s-sounds that are harsh against the speaker’s vowels."),
            .parameters = {kDeessSensitivity, kBeyondTalk},
            .prepare = prepareDeess};
}

} // namespace sordino
