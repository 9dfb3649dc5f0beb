#include "sordino/sordino.h"

#include "app/wording/wording.h"
#include "core/audio/block_store.h"
#include "core/audio/interleaving.h"
#include "core/document/batch.h"
#include "core/input_limits.h"
#include "core/io/sample_kernels.h"
#include "core/methods/method_list.h"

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

Settings settingsOf(const Options& options)
{
    Settings settings(methodById(options.method));
    if (settings.method().needsReference) {
        throw Error(MessageId::ReferenceMissing);
    }
    for (const auto& [id, text] : options.settings) {
        settings.set(id, text);
    }
    return settings;
}

Job jobOf(const Options& options)
{
    requireWithin("threads", options.threads, 0, kMaxThreads);
    return {options.stop, options.onProgress, options.threads};
}

NoiseEstimator estimatorOf(const Options& options)
{
    return [&options](const Audio& audio, const Job& job) {
        std::vector<FrameRange> regions;
        for (const auto [start, end] : options.noise) {
            requireWithin("startSeconds", start, 0, audio.seconds());
            requireWithin("endSeconds", end, start, audio.seconds());
            regions.push_back({framesIn(start, audio.sampleRate()), framesIn(end, audio.sampleRate())});
        }
        return estimateNoise(audio, regions, job);
    };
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

} // namespace

std::vector<std::string> methodIds()
{
    std::vector<std::string> ids;
    for (const Method& method : allMethods()) {
        if (!method.needsReference) {
            ids.emplace_back(method.id);
        }
    }
    return ids;
}

std::vector<float> denoiseSamples(std::span<const float> interleaved, int channels, int sampleRate,
                                  const Options& options)
{
    return withWordedFailures([&] {
        const Settings settings = settingsOf(options);
        const Job job = jobOf(options);
        const Audio audio = audioFrom(interleaved, channels, sampleRate);
        std::vector<float> result(interleaved.size());
        std::vector<float> part;
        if (!result.empty()) {
            render({audio, estimatorOf(options)(audio, job.step(0, 0.1)).track, settings}, {},
                   job.step(0.1, 1), [&](Frames start, const Audio& chunk) {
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
        const Messages warnings = treatFile({input, output, IfExists::Replace}, {settingsOf(options)},
                                            estimatorOf(options), BlockStore(), jobOf(options));
        std::vector<std::string> sentences(warnings.size());
        std::ranges::transform(warnings, sentences.begin(), inEnglish);
        return sentences;
    });
}

} // namespace sordino
