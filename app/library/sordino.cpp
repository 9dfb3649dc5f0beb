#include "sordino/sordino.h"

#include "app/wording/verdict_wording.h"
#include "core/audio/block_store.h"
#include "core/audio/interleaving.h"
#include "core/base/input_limits.h"
#include "core/chain/renderer.h"
#include "core/check_up/check_up.h"
#include "core/delivery/treat_file.h"
#include "core/document/preset.h"
#include "core/io/codecs/sample_kernels.h"
#include "core/io/text_file.h"
#include "core/stages/stage_list.h"

namespace sordino {
namespace {

/// Core's own exceptions are not part of the interface.
template <typename Work>
auto withWordedFailures(const Work& work)
{
    try {
        return work();
    } catch (const Cancelled&) {
        throw Stopped();
    } catch (const Error& error) {
        throw Failure(inEnglish(error.message()));
    }
}

void requireWithin(const std::string& name, double value, double lowest, double highest)
{
    boundedNumber(name, lowest, highest).check(value);
}

void setAll(Settings& settings, const std::map<std::string, std::string>& values)
{
    for (const auto& [id, text] : values) {
        settings.set(id, text);
    }
}

Preset startingChain(const Options& options)
{
    if (options.stages.empty() && options.preset.empty()) {
        return {{}, {{Settings(methodById(options.method))}}};
    }
    if (options.method != Options().method || (!options.stages.empty() && !options.preset.empty())) {
        throw Failure("Give only one of method, stages and preset.");
    }
    if (!options.preset.empty()) {
        return PresetLibrary().find(options.preset);
    }
    if (options.stages.size() > kMaxSteps) {
        throw Error(MessageId::TooManySteps, {std::to_string(kMaxSteps)});
    }
    std::vector<Step> steps;
    for (const StageOptions& stage : options.stages) {
        steps.push_back({Settings(stageById(stage.id))});
        setAll(steps.back().settings, stage.settings);
    }
    return {{}, steps};
}

Preset chainOf(const Options& options)
{
    Preset chain = startingChain(options);
    const Treatment treatment{chain.steps};
    if (treatment.needsReference()) {
        throw Error(MessageId::ReferenceMissing);
    }
    if (const auto method = treatment.methodIndex()) {
        setAll(chain.steps[*method].settings, options.settings);
    } else if (!options.settings.empty()) {
        throw Failure("The settings are for a method, and this chain has none.");
    }
    return chain;
}

/// The output is one file, so a preset's split does not apply.
ExportSettings exportSettingsOf(const ExportOptions& options, ExportSettings settings)
{
    settings.split.reset();
    const auto textOf = [](int number) { return number != 0 ? std::to_string(number) : ""; };
    for (const auto& [key, name, text] :
         {std::tuple{"for", "destination", options.destination},
          {"rate", "sampleRate", textOf(options.sampleRate)},
          {"channels", "channels", textOf(options.channels)},
          {"format", "sampleFormat", options.sampleFormat},
          {"bitrate", "kilobitsPerSecond", textOf(options.kilobitsPerSecond)}}) {
        if (!text.empty()) {
            settings.set(key, text, name);
        }
    }
    if (options.isVariableRate && settings.bitRate) {
        settings.bitRate->isVariable = true;
    }
    for (const auto& [name, value] : options.tags) {
        settings.tags[inLowerCase(name)] = value;
    }
    return settings;
}

Job jobOf(const Options& options)
{
    requireWithin("threads", options.threads, 0, kMaxThreads);
    return {options.stop, options.onProgress, options.threads};
}

NoiseEstimators estimatorsOf(const Options& options)
{
    return {[&options](const Audio& audio, const Job& job) {
        std::vector<FrameRange> regions;
        for (const auto [start, end] : options.noise) {
            requireWithin("startSeconds", start, 0, audio.seconds());
            requireWithin("endSeconds", end, start, audio.seconds());
            regions.push_back({framesIn(start, audio.sampleRate()), framesIn(end, audio.sampleRate())});
        }
        return estimateNoise(audio, regions, job);
    }};
}

Audio audioFrom(std::span<const float> interleaved, int channels, int sampleRate)
{
    requireWithin("channels", channels, 1, kMaxChannels);
    requireWithin("sampleRate", sampleRate, kMinSampleRate, kMaxSampleRate);
    if (interleaved.size() % channels != 0) {
        throw Failure("The number of samples must be a multiple of the number of channels.");
    }
    AudioBuffer samples(channels, {0, std::ssize(interleaved) / channels});
    deinterleave(interleaved.data(), samples);
    if (kernels::silenceInvalid(samples.samples(), kLargestSample) > 0) {
        throw Failure("Some of the samples are not valid numbers.");
    }
    return {sampleRate, std::move(samples)};
}

std::vector<std::string> idsWithoutReference(std::span<const Stage> stages)
{
    std::vector<std::string> ids;
    for (const Stage& stage : stages) {
        if (!stage.needsReference()) {
            ids.emplace_back(stage.id);
        }
    }
    return ids;
}

} // namespace

std::vector<float> denoiseSamples(std::span<const float> interleaved, int channels, int sampleRate,
                                  const Options& options)
{
    return withWordedFailures([&] {
        const Preset chain = chainOf(options);
        const Job job = jobOf(options);
        const ChainInput input(audioFrom(interleaved, channels, sampleRate), estimatorsOf(options),
                               {BlockStore(), Keeping::OnePass});
        std::vector<float> result(interleaved.size());
        std::vector<float> part;
        if (!result.empty()) {
            const Treatment treatment = chain.restores
                                            ? withSureRepairs({chain.steps}, input.analysis(), job.step(0, 0))
                                            : Treatment{chain.steps};
            render(runChain(input, treatment, job.step(0, 0.1)), {}, job.step(0.1, 1),
                   [&](Frames start, const Audio& chunk) {
                       interleave(chunk.read(chunk.range()), part);
                       std::ranges::copy(part, &result[start * channels]);
                   });
        }
        return result;
    });
}

std::vector<std::string> denoiseFile(const std::filesystem::path& input, const std::filesystem::path& output,
                                     const Options& options)
{
    return withWordedFailures([&] {
        const Preset chain = chainOf(options);
        const Delivery delivery{.path = output,
                                .ifExists = IfExists::Replace,
                                .settings = exportSettingsOf(options.output, chain.exportSettings),
                                .insistsOnLoudness = !options.stages.empty(),
                                .insistsOnReduction =
                                    !options.stages.empty() || options.settings.contains("reduction")};
        const TreatedFile file = treatFile({.input = input, .output = delivery, .restores = chain.restores},
                                           chain.steps, estimatorsOf(options), BlockStore(), jobOf(options));
        std::vector<std::string> sentences(file.warnings.size());
        std::ranges::transform(file.warnings, sentences.begin(), inEnglish);
        for (const Judgement& each : file.files.front().verdict.value_or(Verdict()).judgements) {
            if (!each.passes()) {
                sentences.push_back(worded(each) + '.');
            }
        }
        return sentences;
    });
}

std::vector<std::string> methodIds()
{
    return idsWithoutReference(allMethods());
}

std::vector<std::string> stageIds()
{
    return idsWithoutReference(allStages());
}

} // namespace sordino
