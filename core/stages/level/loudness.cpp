#include "core/base/number_text.h"
#include "core/dsp/decibels.h"
#include "core/dsp/gain_curve.h"
#include "core/dsp/quantile.h"
#include "core/stages/level/limiter.h"
#include "core/stages/level/loudness_target.h"
#include "core/stages/level/room_tone.h"
#include "core/stages/stage.h"

namespace sordino {
namespace {

constexpr FindingKind kLoudnessBefore{.id = "input_lufs",
                                      .words = translatable("core", "was %1 LUFS"),
                                      .wordsForNone = translatable("core", "no loudness"),
                                      .decimals = 1};

constexpr FindingKind kLimiting{
    .id = "limited_db", .words = translatable("core", "peaks limited by %1 dB"), .decimals = 1};

/// The loudness with brief, extreme peaks limited first. One wild sample can have more energy than hours of
/// talk, and the limiter will take it out.
std::optional<double> lufsWithoutWildPeaks(const LevelTrace& trace)
{
    // A method smears such a sample over its longest frames.
    constexpr double kLongestPeakSeconds = 0.4;
    constexpr double kMostOverRest = 10; // 20 dB
    std::vector<float> peaks = trace.peaks;
    const double seconds = trace.blockSeconds * static_cast<double>(peaks.size());
    const float held = quantile(peaks, std::max(1 - kLongestPeakSeconds / seconds, 0.5));
    return trace.lufsWith(limitedGains(trace, 0, kMostOverRest * held));
}

struct Levelled {
    double gainDb;
    std::vector<float> gains;
    double lufs;
};

/// The limiter takes some loudness away, so the gain is raised until that is made up for.
Levelled gainsToReach(const LevelTrace& trace, double before, double wanted, double ceiling)
{
    constexpr double kCloseEnoughDb = 0.01;
    // Beyond this, more gain buys little loudness and much distortion.
    constexpr double kMostMadeUpDb = 12;
    constexpr double kLeastLufsPerDb = 0.1;
    constexpr int kMostTries = 12;
    const auto tryGain = [&](double gainDb) {
        Levelled tried{gainDb, limitedGains(trace, gainDb, ceiling), 0};
        tried.lufs = trace.lufsWith(tried.gains).value_or(before + gainDb);
        return tried;
    };
    Levelled best = tryGain(wanted - before);
    double slope = 1;
    for (int tries = 0; tries < kMostTries && std::abs(wanted - best.lufs) > kCloseEnoughDb; ++tries) {
        const double gainDb =
            std::min(best.gainDb + (wanted - best.lufs) / slope, wanted - before + kMostMadeUpDb);
        if (gainDb == best.gainDb) {
            break;
        }
        Levelled next = tryGain(gainDb);
        slope = std::clamp((next.lufs - best.lufs) / (next.gainDb - best.gainDb), kLeastLufsPerDb, 1.0);
        best = std::move(next);
    }
    return best;
}

class FixedGains final : public Processor {
public:
    explicit FixedGains(const GainCurve& curve) : curve_(curve) {}

    Frames margin() const override { return 0; }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& /*stop*/) override
    {
        curve_.apply(input, output);
    }

private:
    const GainCurve& curve_;
};

Plan prepareLoudness(const StageContext& context, const Job& job)
{
    // For the changing gain's own effect between the samples, and for meters that interpolate differently.
    constexpr double kSafetyDb = 0.1;
    constexpr double kMostMissedDb = 0.1;
    const auto trace = context.input.levels(context.range, job);
    const double wanted = context.step.settings.number(kLoudnessTarget);
    const double ceiling = amplitudeFromDecibels(context.step.settings.number(kCeiling) - kSafetyDb);
    const auto before = trace->lufsWith();
    const bool isRoom = isRoomTone(*trace, context.input, job.stop);
    Levelled levelled =
        before && !isRoom
            ? gainsToReach(*trace, lufsWithoutWildPeaks(*trace).value_or(*before), wanted, ceiling)
            : Levelled{0, limitedGains(*trace, 0, ceiling), before.value_or(0)};

    Plan output{.findings = {{&kLoudnessBefore, before}}};
    if (const double limitedDb = levelled.gainDb - 20 * std::log10(double{std::ranges::min(levelled.gains)});
        limitedDb > kSafetyDb) {
        output.findings.push_back({&kLimiting, limitedDb});
    }
    if (isRoom) {
        output.warnings = {{MessageId::OnlyRoomTone}};
    } else if (!before) {
        output.warnings = {{MessageId::LoudnessUnknown}};
    } else if (wanted - levelled.lufs > kMostMissedDb) {
        output.warnings = {
            {MessageId::LoudnessMissed, {numberText(levelled.lufs, 1), numberText(wanted, 1)}}};
    }
    output.gainDb = before ? levelled.lufs - *before : 0;
    output.makeProcessor = [curve = std::make_shared<const GainCurve>(GainCurve{
                                trace->range.start, trace->blockLength, std::move(levelled.gains)})] {
        return std::make_unique<FixedGains>(*curve);
    };
    return output;
}

} // namespace

Stage loudnessStage()
{
    return {.id = "loudness",
            .name = translatable("core", "Set the loudness"),
            .term = translatable("core", "normalisation"),
            .summary = translatable(
                "core", "Brings the whole to the loudness that a platform or broadcaster asks for."),
            .parameters = {kLoudnessTarget, kCeiling},
            .prepare = prepareLoudness,
            .role = Role::Level,
            .takesMicrophonesTogether = true};
}

} // namespace sordino
