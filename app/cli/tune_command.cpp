#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/document/preset.h"
#include "core/io/load_recording.h"
#include "core/measure/clean_version.h"
#include "core/number_text.h"
#include "core/repair/high_pass.h"
#include "core/tune/tuning.h"

#include <iostream>

namespace sordino::cli {
namespace {

std::vector<Parameter> parametersToVary(const Settings& settings, const std::vector<std::string>& ids)
{
    std::vector<Parameter> parameters;
    for (const std::string& id : ids) {
        // Settings refuses an unknown id, and lists the known ones.
        asPartOfTheCall([&] { return settings.number({.id = id, .name = {}, .help = {}}); });
        parameters.push_back(*std::ranges::find(settings.method().parameters, id, &Parameter::id));
    }
    return ids.empty() ? tunableParameters(settings.method()) : parameters;
}

/// A search can take minutes, so a preset that could not be written is refused before it.
void checkPresetTarget(const TuneOptions& options)
{
    for (const std::string& recording : {options.input, options.clean}) {
        if (std::error_code missing; std::filesystem::equivalent(recording, *options.output, missing)) {
            throw UsageError(
                "The preset would replace a recording. Give it another name, such as tuned.json.");
        }
    }
    const StagedFile trial(*options.output, ifExistsFor(options.force));
}

Tuning runTuning(const TuneOptions& options, const Settings& start, const std::stop_token& stop,
                 Messages& warnings)
{
    const std::vector<Parameter> varied = parametersToVary(start, options.varied);
    const auto range = options.range ? std::optional(TimeRange("--range", *options.range)) : std::nullopt;
    const double highPassHz = options.highPass ? valueOf(kHighPass, *options.highPass) : 0;
    const BlockStore store;
    const ReferenceChoice references(options.reference, start.method(), store, {stop});
    const NoiseChoice noises(options.noise, store, {stop});
    if (options.output) {
        checkPresetTarget(options);
    }

    ProgressLine progress(options.input, options.quiet);
    const Job job{stop, [&](double share) { progress.show(share); }, options.threads};
    const Recording noisy = loadRecording(options.input, store, job.step(0, 0.01));
    const Recording clean = loadRecording(options.clean, store, job.step(0.01, 0.02));
    const Audio& audio = noisy.audio;
    requireCleanVersion(clean.audio, options.clean, audio, options.input);
    const auto reference = references.referenceFor(audio, job.step(0.02, 0.04));
    const NoiseEstimate noise = reference ? NoiseEstimate{} : noises.estimateFor(audio, job.step(0.02, 0.04));
    for (const Messages& more :
         {noisy.warnings, clean.warnings, reference ? reference->warnings : noise.warnings}) {
        appendTo(warnings, more);
    }
    const auto part = range ? std::optional(range->in(audio)) : std::nullopt;
    return tune({audio, noise.track, start, part, reference, highPassHz}, clean.audio, varied,
                job.step(0.04, 1));
}

void printTuning(const Settings& start, const Tuning& tuning)
{
    std::cout << start.method().id << ": SNR " << numberText(tuning.noisySnrDb, 2) << " dB untreated, "
              << numberText(tuning.startSnrDb, 2) << " dB at the start, " << numberText(tuning.snrDb, 2)
              << " dB tuned (" << tuning.trials << " trials)\n";
    const std::vector<Parameter> changed = changedParameters(start, tuning.settings);
    for (const Parameter& parameter : changed) {
        std::cout << "  " << parameter.id << '=' << parameter.text(tuning.settings.number(parameter))
                  << " (was " << parameter.text(start.number(parameter)) << ")\n";
    }
    if (changed.empty()) {
        std::cout << "  No better settings were found.\n";
    }
}

} // namespace

ExitCode tune(const TuneOptions& options, const std::stop_token& stop)
{
    const Settings start = options.method.settings();
    Messages warnings;
    const Tuning tuning = runTuning(options, start, stop, warnings);
    printWarnings(warnings);
    if (!options.json && !(options.quiet && options.output)) {
        printTuning(start, tuning);
    }
    if (options.output) {
        const std::filesystem::path file = *options.output;
        savePreset(file, {file.stem(), tuning.settings}, ifExistsFor(options.force));
    }
    if (options.json) {
        printJson({{"input", options.input},
                   {"output", options.output ? Json(*options.output) : Json()},
                   {"method", start.method().id},
                   {"settings", toJson(tuning.settings)},
                   {"noisy_snr_db", tuning.noisySnrDb},
                   {"start_snr_db", tuning.startSnrDb},
                   {"snr_db", tuning.snrDb},
                   {"trials", tuning.trials},
                   {"warnings", toJson(warnings)}});
    }
    return Success;
}

} // namespace sordino::cli
