#include "core/dsp/fade.h"
#include "core/stages/repair/hum_model.h"
#include "core/stages/repair/hum_search.h"
#include "core/stages/repair/repair.h"

namespace sordino {
namespace {

constexpr Parameter kHumFrequency{
    .id = "hz",
    .name = translatable("core", "Hum at"),
    .help = translatable("core", "The hum's lowest frequency, to within 3%. Auto tries 50 and 60 Hz."),
    .unit = translatable("core", "Hz"),
    .minimum = 15,
    .maximum = 1000,
    .defaultValue = Parameter::kAutomatic,
    .scale = Parameter::Scale::Logarithmic,
    .canBeAutomatic = true,
    .advanced = false};

constexpr FindingKind kFoundHum{.id = "hum_hz",
                                .words = translatable("core", "hum at %1 Hz"),
                                .wordsForNone = translatable("core", "no hum"),
                                .decimals = 1};

constexpr double kHumOverlapSeconds = 0.5;

/// Sections overlap and fade into each other, since each has a model of its own.
std::vector<Frames> modelHum(const Hum& hum, int factor, const Audio& audio, FrameRange section,
                             AudioBuffer& removed, const std::stop_token& stop)
{
    FrameRange examined = section.widened(framesIn(kHumContextSeconds, audio.sampleRate()) / factor * factor);
    examined.start = floorDivide(examined.start, factor) * factor;
    const LowBand band(audio, examined, factor);
    throwIfStopped(stop);
    const HumModel model(band, hum.nominalHz, hum.harmonics);
    const FrameRange fadeOut{section.end, removed.range().end};
    const FrameRange fadeIn{section.start, section.start + (section.start > 0 ? fadeOut.length() : 0)};
    for (int channel = 0; channel < audio.channels(); ++channel) {
        throwIfStopped(stop);
        const std::vector<float> low = model.wave(channel);
        if (low.empty()) {
            continue;
        }
        const std::vector<float> wave = band.restored(low);
        const auto target = removed.channel(channel);
        for (Frames position = section.start; position < fadeOut.end; ++position) {
            target[position - section.start] =
                wave[position - examined.start] * (fadeInAt(position, fadeIn) - fadeInAt(position, fadeOut));
        }
    }
    return {};
}

std::optional<Hum> humFor(const StageContext& context, const Job& job)
{
    constexpr int kMostPlaces = 24;
    if (const double given = context.step.settings.number(kHumFrequency); given != Parameter::kAutomatic) {
        return findHum(context.input.audio(), given, kMostPlaces, job);
    }
    // Where the first few places agree on the mains, more would only say the same.
    const auto first = context.input.hum(job.step(0, 0.15));
    return first && isOnMains(first->hz) && first->shareOfParts >= 1
               ? first
               : findHum(context.input.audio(), std::nullopt, kMostPlaces, job.step(0.15, 1));
}

Plan prepareDehum(const StageContext& context, const Job& job)
{
    const Audio& input = context.input.audio();
    const auto hum = humFor(context, job);
    if (!hum) {
        return {.dependsOnRange = false,
                .findings = {{&kFoundHum, std::nullopt}},
                .warnings = {{MessageId::NoHumFound}}};
    }
    const int rate = input.sampleRate();
    const int factor = lowBandFactor(hum->nominalHz, hum->harmonics, rate);
    Plan plan =
        repairPlan(input, {framesIn(kHumSectionSeconds, rate), framesIn(kHumOverlapSeconds, rate)},
                   framesIn(kHumContextSeconds, rate) + factor, std::bind_front(modelHum, *hum, factor));
    plan.findings = {{&kFoundHum, hum->hz}};
    return plan;
}

} // namespace

/// The hum is rebuilt from sinusoids and subtracted. Nothing is filtered, so nothing rings, and what else
/// lies at those frequencies stays.
Stage dehumStage()
{
    return {.id = "dehum",
            .name = translatable("core", "Remove hum"),
            .term = translatable("core", "de-hum"),
            .summary = translatable("core", "For the hum or buzz of the mains, with all its harmonics."),
            .parameters = {kHumFrequency},
            .prepare = prepareDehum};
}

} // namespace sordino
