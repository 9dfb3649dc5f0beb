#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/io/load_recording.h"
#include "core/io/wav_writer.h"
#include "core/methods/method.h"
#include "core/number_text.h"
#include "core/render/renderer.h"
#include "core/repair/high_pass.h"

#include <iostream>

namespace sordino::cli {
namespace {

struct DenoisedFile {
    NoiseEstimate noise;
    /// If there is one, the method worked from it and `noise` is empty.
    std::shared_ptr<const Reference> reference;
    int sampleRate;
    SampleFormat format;
    Messages warnings;

    std::string summary() const
    {
        if (!reference) {
            return "noise at " + numberText(noise.track.levelDb(), 1) + " dBFS (from the " +
                   std::string(sourceId(noise.source)) + ")";
        }
        const double milliseconds = 1000 * secondsIn(reference->delay, sampleRate);
        return reference->paths.empty() ? "reference not used"
                                        : "noise " + numberText(std::abs(milliseconds), 1) + " ms " +
                                              (milliseconds < 0 ? "before" : "after") + " the reference";
    }

    Json sourceJson() const
    {
        if (!reference) {
            return {{"noise", noiseJson(noise, sampleRate)}};
        }
        return {
            {"reference",
             {{"related", !reference->paths.empty()}, {"delay", secondsIn(reference->delay, sampleRate)}}}};
    }
};

/// One call's settings, applied file by file.
class DenoiseRun {
public:
    DenoiseRun(const DenoiseOptions& options, const std::stop_token& stop)
        : options_(options), stop_(stop), settings_(options.method.settings()),
          range_(options.range ? std::optional(TimeRange("--range", *options.range)) : std::nullopt),
          highPassHz_(options.highPass ? valueOf(kHighPass, *options.highPass) : 0),
          reference_(options.reference, settings_.method(), store_, {stop}),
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
                std::cout << output.string() << ": " << settings_.method().id << ", " << file.summary()
                          << '\n';
            }
            report.update({{"method", settings_.method().id},
                           {"settings", toJson(settings_)},
                           {"format", idOf(file.format)},
                           {"highpass", highPassHz_ > 0 ? Json(highPassHz_) : Json()}});
            report.update(file.sourceJson());
            report["warnings"] = toJson(file.warnings);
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
        WavWriter writer({output, format, ifExistsFor(options_.force)}, audio);

        const auto reference = reference_.referenceFor(audio, job.step(0.05, 0.15));
        const NoiseEstimate noise =
            reference ? NoiseEstimate{} : noise_.estimateFor(audio, job.step(0.05, 0.15));
        render({audio, noise.track, settings_, range, reference, highPassHz_}, {}, job.step(0.15, 1),
               [&](Frames start, const Audio& chunk) {
                   writer.append(options_.removed
                                     ? difference(audio.slice(chunk.range().shifted(start)), chunk)
                                     : chunk);
               });

        Messages warnings = recording.warnings;
        for (const Messages& more : {reference ? reference->warnings : noise.warnings, writer.finish()}) {
            warnings.insert(warnings.end(), more.begin(), more.end());
        }
        return {noise, reference, audio.sampleRate(), format, warnings};
    }

    const DenoiseOptions& options_;
    std::stop_token stop_;
    Settings settings_;
    std::optional<TimeRange> range_;
    double highPassHz_;
    BlockStore store_;
    ReferenceChoice reference_;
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
