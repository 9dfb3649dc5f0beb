#include "core/stages/denoise/method.h"

#include "core/reference/reference.h"
#include "core/stages/denoise/auto_parameters.h"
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
    const Settings& settings = context.settings;
    const bool isLinked = !settings.has(kLink) || settings.isOn(kLink);
    if (isLinked && settings.has(kLink) && !settings.stage().needsReference) {
        return context.input.channelGroups(stop);
    }
    const int channels = context.input.audio().channels();
    std::vector<ChannelGroup> groups(isLinked ? 1 : channels);
    for (int channel = 0; channel < channels; ++channel) {
        groups[isLinked ? 0 : channel].push_back(channel);
    }
    return groups;
}

StageOutput withNoiseOrReference(const StageContext& context, const Job& job)
{
    if (context.settings.stage().needsReference) {
        const auto reference = context.input.reference(job);
        return {.warnings = reference ? reference->warnings : Messages(), .reference = reference};
    }
    const NoiseEstimate noise = context.input.noise(job);
    return {.findings = {{&kNoiseLevel, noise.isSilent() ? std::nullopt : std::optional(noise.levelDb())}},
            .warnings = noise.warnings,
            .noise = noise};
}

StageOutput prepareMethod(MethodProcessorMaker make, const StageContext& context, const Job& job)
{
    const Settings& settings = context.settings;
    const Audio& input = context.input.audio();
    StageOutput output = withNoiseOrReference(context, job);
    const bool knowsTheNoise = output.noise || (output.reference && !output.reference->paths.empty());
    if (!knowsTheNoise || ReductionCurve(settings).highestDb() == 0) {
        return output;
    }
    if (settings.has(kContent)) {
        output.jobs = {input.range(), settings.choice<Content>(kContent), context.chosenJobs,
                       context.input.content()};
        if (output.jobs->content == Content::Automatic) {
            // Every chunk needs this, and here all threads can share the work.
            output.jobs->map->take({job.stop, {}, job.threads});
        }
    }
    output.makeProcessor = [make, settings, input, noise = output.noise ? output.noise->track : NoiseTrack(),
                            reference = output.reference, jobs = output.jobs, threads = job.threads,
                            groups = channelGroupsFor(context, job.stop)] {
        const MethodContext given{
            input.sampleRate(),     input.channels(), settings, noise, reference.get(), threads,
            jobs ? &*jobs : nullptr};
        return withGainFloor(groups.size() > 1 ? makeSeparateChannels(make, given, groups) : make(given),
                             ReductionCurve(settings), input);
    };
    return output;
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
            .isMethod = true,
            .needsReference = method.needsReference,
            .modelVersion = method.modelVersion};
}

} // namespace sordino
