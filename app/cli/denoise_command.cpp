#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/document/revision.h"
#include "core/io/audio_writer.h"
#include "core/io/stream_recording.h"
#include "core/methods/method.h"
#include "core/number_text.h"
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
    std::optional<double> humHz;
    std::optional<std::int64_t> clicks;
    std::vector<Passage> passages;
    Messages warnings;

    std::string summary() const
    {
        return sourceSummary() + jobSummary() + (humHz ? ", hum at " + numberText(*humHz, 1) + " Hz" : "") +
               (clicks ? ", " + std::to_string(*clicks) + (*clicks == 1 ? " click" : " clicks") : "");
    }

    std::string jobSummary() const
    {
        Frames voiceOnly = 0;
        Frames all = 0;
        for (const auto& [range, job] : passages) {
            voiceOnly += job == Content::VoiceOnly ? range.length() : 0;
            all += range.length();
        }
        if (voiceOnly == 0 || voiceOnly == all) {
            return all == 0 ? "" : voiceOnly == 0 ? ", all sounds kept" : ", voice only";
        }
        return ", voice only in " + std::to_string(std::clamp<Frames>(100 * voiceOnly / all, 1, 99)) + "%";
    }

    std::string sourceSummary() const
    {
        if (!reference) {
            return "noise at " + numberText(noise.levelDb(), 1) + " dBFS (from the " +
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

Treatment treatmentFor(const DenoiseOptions& options)
{
    Treatment treatment{options.method.settings()};
    if (options.dehum) {
        treatment.repairs.humHz = valueOf(kHumFrequency, *options.dehum);
    }
    if (options.declick) {
        treatment.repairs.clickSensitivity = options.clickSensitivity
                                                 ? valueOf(kClickSensitivity, *options.clickSensitivity)
                                                 : kClickSensitivity.defaultValue;
    }
    treatment.highPassHz = options.highPass ? valueOf(kHighPass, *options.highPass) : 0;
    return treatment;
}

/// One call's settings, applied file by file.
class DenoiseRun {
public:
    DenoiseRun(const DenoiseOptions& options, const std::stop_token& stop)
        : options_(options), stop_(stop), treatment_(treatmentFor(options)),
          range_(options.range ? std::optional(TimeRange("--range", *options.range)) : std::nullopt),
          reference_(options.reference, treatment_.settings.method(), store_, {stop}),
          noise_(options.noise, store_, {stop})
    {
    }

    /// Reports what happened, and returns it as JSON. A failure is under "error".
    Json process(const std::string& input, const std::filesystem::path& output, bool makesFolder) const
    {
        const Settings& settings = treatment_.settings;
        Json report{{"input", input}, {"output", output.string()}};
        try {
            const DenoisedFile file = write(input, output, makesFolder);
            printWarnings(file.warnings);
            if (!options_.quiet && !options_.json) {
                std::cout << output.string() << ": " << settings.method().id << ", " << file.summary()
                          << '\n';
            }
            report.update({{"method", settings.method().id},
                           {"settings", toJson(settings)},
                           {"format", idOf(file.format)},
                           {"highpass", treatment_.highPassHz > 0 ? Json(treatment_.highPassHz) : Json()},
                           {"hum_hz", file.humHz ? Json(*file.humHz) : Json()},
                           {"clicks", file.clicks ? Json(*file.clicks) : Json()},
                           {"passages", passagesJson(file.passages, file.sampleRate)}});
            report.update(file.sourceJson());
            report["warnings"] = toJson(file.warnings);
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception& error) {
            printError(explain(error));
            report["error"] = explain(error);
        }
        return report;
    }

private:
    DenoisedFile write(const std::string& input, const std::filesystem::path& output, bool makesFolder) const
    {
        ProgressLine progress(input, options_.quiet);
        const Job job{stop_, [&](double share) { progress.show(share); }, options_.threads};

        const RevisionPointer opened =
            firstRevision(streamRecording(input, store_, job.step(0, 0.05), indexFromNumber(options_.track)));
        const Audio& audio = opened->audio;
        Treatment treatment = treatment_;
        treatment.range = range_ ? std::optional(range_->in(audio)) : std::nullopt;
        if (makesFolder) {
            madeFolder(output.parent_path());
        }
        const ExportTarget target = targetFor(*opened, output, options_.format, options_.force);
        AudioWriter writer(target, audio);

        const auto reference = reference_.referenceFor(audio, job.step(0.05, 0.1));
        const NoiseEstimator estimator = [&](const Audio& repaired, const Job& step) {
            return reference ? NoiseEstimate{} : noise_.estimateFor(repaired, step);
        };
        const Preparation prepared(audio, treatment.repairs, estimator, store_, job.step(0.1, 0.15));
        const double repairedAt = treatment.repairs == Repairs{} ? 0.15 : 0.5;
        const std::int64_t clicks =
            prepared.repaired.complete(treatment.range.value_or(audio.range()), job.step(0.15, repairedAt));
        const RenderRequest request = prepared.requestFor(treatment, reference, {stop_});
        renderInto(writer, request, audio.range(), options_.removed ? Product::Removed : Product::Result,
                   job.step(repairedAt, 1));

        Messages warnings = opened->source->warnings;
        appendTo(warnings, prepared.repaired.warnings());
        appendTo(warnings, reference ? reference->warnings : prepared.noise.warnings);
        appendTo(warnings, writer.finish(stop_));
        return {prepared.noise,
                reference,
                audio.sampleRate(),
                writer.format().value_or(target.format),
                prepared.repaired.humHz(),
                options_.declick ? std::optional(clicks) : std::nullopt,
                passagesOf(request, audio.range(), stop_),
                warnings};
    }

    const DenoiseOptions& options_;
    std::stop_token stop_;
    Treatment treatment_;
    std::optional<TimeRange> range_;
    BlockStore store_;
    ReferenceChoice reference_;
    NoiseChoice noise_;
};

} // namespace

ExitCode denoise(const DenoiseOptions& options, const std::stop_token& stop)
{
    const DenoiseRun run(options, stop);
    const Destinations destinations = destinationsFor(options.inputs, options.output, options.type);
    Json files = Json::array();
    for (const auto& [folder, error] : destinations.unreadFolders) {
        printError(explain(error));
        files.push_back({{"input", folder}, {"output", options.output}, {"error", explain(error)}});
    }
    for (std::size_t index = 0; index < destinations.inputs.size(); ++index) {
        files.push_back(run.process(destinations.inputs[index].path, destinations.outputs[index],
                                    destinations.areInFolder));
    }
    if (options.json) {
        printJson({{"files", files}});
    }
    const bool failed =
        std::any_of(files.begin(), files.end(), [](const Json& file) { return file.contains("error"); });
    return failed ? Failure : Success;
}

} // namespace sordino::cli
