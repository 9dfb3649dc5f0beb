#include "core/stages/denoise/method.h"

#include "core/reference/reference.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/gain_floor.h"
#include "core/stages/denoise/reduction_curve.h"
#include "core/stages/denoise/separate_channels.h"

namespace sordino {
namespace {

constexpr FindingKind kNoiseLevel{.id = "noise_db",
                                  .words = translatable("core", "noise at %1 dBFS"),
                                  .wordsForNone = translatable("core", "no noise"),
                                  .decimals = 1};

std::vector<ChannelGroup> channelGroupsFor(const StageContext& context, const std::stop_token& stop)
{
    const Settings& settings = context.step.settings;
    const bool isLinked = !settings.has(kLink) || settings.isOn(kLink);
    if (isLinked && settings.has(kLink) && !settings.stage().needsReference()) {
        return context.input.channelGroups(stop);
    }
    const int channels = context.input.audio().channels();
    std::vector<ChannelGroup> groups(isLinked ? 1 : channels);
    for (int channel = 0; channel < channels; ++channel) {
        groups[isLinked ? 0 : channel].push_back(channel);
    }
    return groups;
}

Plan prepareMethod(MethodProcessorMaker make, const StageContext& context, const Job& job)
{
    Plan plan;
    NoiseTrack track;
    std::shared_ptr<const Reference> reference;
    if (context.step.stage().needsReference()) {
        reference = context.input.reference(job);
        plan.warnings = reference ? reference->warnings : Messages();
        if (!reference || reference->paths.empty()) {
            return plan;
        }
    } else {
        const NoiseEstimate noise = context.input.noise(job);
        plan.findings = {{&kNoiseLevel, noise.isSilent() ? std::nullopt : std::optional(noise.levelDb())}};
        plan.warnings = noise.warnings;
        track = noise.track;
    }
    if (ReductionCurve(context.step.settings).highestDb() == 0) {
        return plan;
    }
    plan.makeProcessor = [make, track, reference, step = context.step, input = context.input.audio(),
                          content = context.input.content(), threads = job.threads,
                          groups = channelGroupsFor(context, job.stop)] {
        const MethodContext given{input.sampleRate(), input.channels(), step.settings, track,
                                  reference.get(),    threads,          &step,         content};
        return withGainFloor(groups.size() > 1 ? makeSeparateChannels(make, given, groups) : make(given),
                             ReductionCurve(step.settings), input);
    };
    return plan;
}

} // namespace

Stage methodStage(const Method& method)
{
    std::vector<Parameter> parameters = method.parameters;
    std::ranges::transform(kReductionCurve, std::back_inserter(parameters), &CurvePoint::offset);
    return {.id = method.id,
            .name = method.name,
            .summary = method.summary,
            .parameters = parameters,
            .prepare = std::bind_front(prepareMethod, method.makeProcessor),
            .role = method.role,
            .modelVersion = method.modelVersion,
            .takesMicrophonesTogether = method.role == Role::MethodWithReference};
}

} // namespace sordino
