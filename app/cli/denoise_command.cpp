#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/io/load_recording.h"
#include "core/io/wav_writer.h"
#include "core/methods/method.h"
#include "core/number_text.h"
#include "core/render/renderer.h"

#include <iostream>

namespace sordino::cli {
namespace {

struct DenoisedFile {
    NoiseEstimate noise;
    int sampleRate;
    SampleFormat format;
    Messages warnings;
};

std::string_view sourceId(NoiseEstimate::Source source)
{
    // In the order of NoiseEstimate::Source.
    constexpr std::array<std::string_view, 4> kIds{"regions", "file", "pauses", "floor"};
    return kIds.at(static_cast<std::size_t>(source));
}

Json noiseJson(const NoiseEstimate& noise, int sampleRate)
{
    Json regions = Json::array();
    for (const FrameRange range : noise.listened) {
        regions.push_back(
            {{"start", secondsIn(range.start, sampleRate)}, {"end", secondsIn(range.end, sampleRate)}});
    }
    return {{"source", sourceId(noise.source)}, {"level_db", noise.track.levelDb()}, {"regions", regions}};
}

/// One call's settings, applied file by file.
class DenoiseRun {
public:
    DenoiseRun(const DenoiseOptions& options, const std::stop_token& stop)
        : options_(options), stop_(stop), settings_(options.method.settings()),
          range_(options.range ? std::optional(TimeRange("--range", *options.range)) : std::nullopt),
          noise_(options.noise, store_, {stop})
    {
    }

    /// Reports what happened, and returns it as JSON. A failure is under "error".
    Json process(const std::string& input, const std::filesystem::path& output) const
    {
        Json report{{"input", input}, {"output", output.string()}};
        try {
            const DenoisedFile file = write(input, output);
            printWarnings(file.warnings);
            if (!options_.quiet && !options_.json) {
                std::cout << output.string() << ": " << settings_.method().id << ", noise at "
                          << numberText(file.noise.track.levelDb(), 1) << " dBFS (from the "
                          << sourceId(file.noise.source) << ")\n";
            }
            report.update({{"method", settings_.method().id},
                           {"settings", toJson(settings_)},
                           {"format", idOf(file.format)},
                           {"noise", noiseJson(file.noise, file.sampleRate)},
                           {"warnings", toJson(file.warnings)}});
        } catch (const Error& error) {
            printError(explain(error));
            report["error"] = explain(error);
        }
        return report;
    }

private:
    DenoisedFile write(const std::string& input, const std::filesystem::path& output) const
    {
        ProgressLine progress(input, options_.quiet);
        const Job job{stop_, [&](double share) { progress.show(share); }, options_.threads};

        const Recording recording = loadRecording(input, store_, job.step(0, 0.05));
        const Audio& audio = recording.audio;
        const auto range = range_ ? std::optional(range_->in(audio)) : std::nullopt;
        const SampleFormat format =
            sampleFormatFromId(options_.format.value_or("")).value_or(recording.info.format);
        WavWriter writer({output, format, options_.force ? IfExists::Replace : IfExists::Refuse}, audio);

        const NoiseEstimate noise = noise_.estimateFor(audio, job.step(0.05, 0.15));
        render({audio, noise.track, settings_, range}, {}, job.step(0.15, 1),
               [&](Frames start, const Audio& chunk) {
                   writer.append(options_.removed
                                     ? difference(audio.slice(chunk.range().shifted(start)), chunk)
                                     : chunk);
               });

        Messages warnings = recording.warnings;
        for (const Messages& more : {noise.warnings, writer.finish()}) {
            warnings.insert(warnings.end(), more.begin(), more.end());
        }
        return {noise, audio.sampleRate(), format, warnings};
    }

    const DenoiseOptions& options_;
    std::stop_token stop_;
    Settings settings_;
    std::optional<TimeRange> range_;
    BlockStore store_;
    NoiseChoice noise_;
};

} // namespace

ExitCode denoise(const DenoiseOptions& options, const std::stop_token& stop)
{
    const DenoiseRun run(options, stop);
    const auto outputs = outputPaths(options.inputs, options.output);
    Json files = Json::array();
    ExitCode code = Success;
    for (std::size_t index = 0; index < outputs.size(); ++index) {
        files.push_back(run.process(options.inputs[index], outputs[index]));
        code = files.back().contains("error") ? Failure : code;
    }
    if (options.json) {
        printJson({{"files", files}});
    }
    return code;
}

} // namespace sordino::cli
