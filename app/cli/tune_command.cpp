#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/base/number_text.h"
#include "core/chain/tuning.h"
#include "core/document/preset.h"
#include "core/io/load_recording.h"
#include "core/measure/clean_version.h"

#include <iostream>

namespace sordino::cli {
namespace {

std::vector<Parameter> parametersToVary(const Settings& settings, const std::vector<std::string>& ids)
{
    std::vector<Parameter> parameters;
    for (const std::string& id : ids) {
        // Settings refuses an unknown id, and lists the known ones.
        asPartOfTheCall([&] { return settings.number({.id = id, .name = {}, .help = {}}); });
        parameters.push_back(*std::ranges::find(settings.stage().parameters, id, &Parameter::id));
    }
    return ids.empty() ? tunableParameters(settings.stage()) : parameters;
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

Tuning runTuning(const TuneOptions& options, const Treatment& start, const std::stop_token& stop,
                 Messages& warnings)
{
    const std::vector<Parameter> varied = parametersToVary(*start.method(), options.varied);
    const auto range = options.range ? std::optional(TimeRange("--range", *options.range)) : std::nullopt;
    const BlockStore store;
    const ReferenceChoice references(options.reference, start, store, {stop});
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
    const Treatment treatment{start.steps, range ? std::optional(range->in(audio)) : std::nullopt};
    Tuning tuning = tune({audio, estimatorsOf(noises, references), {store, Keeping::OnePass}}, treatment,
                         clean.audio, varied, job.step(0.02, 1));
    for (const Messages& more : {noisy.warnings, clean.warnings, tuning.warnings}) {
        appendTo(warnings, more);
    }
    return tuning;
}

/// --highpass only says how the trials are to be judged, and is not saved.
std::vector<Step> presetSteps(ChainOptions options, const Settings& tuned)
{
    options.highPass.reset();
    Treatment treatment = options.treatment();
    treatment.set(tuned);
    return treatment.steps;
}

void printTuning(const Settings& start, const Tuning& tuning)
{
    std::cout << start.stage().id << ": SNR " << numberText(tuning.noisySnrDb, 2) << " dB untreated, "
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
    const Treatment treatment = options.chain.treatment();
    const auto method = treatment.methodIndex();
    if (!method || !treatment.steps[*method].isOn) {
        throw UsageError("Tuning needs a method, and this chain has none that is on.");
    }
    const Settings& start = *treatment.method();
    Messages warnings;
    const Tuning tuning = runTuning(options, treatment, stop, warnings);
    printWarnings(warnings);
    if (!options.json && !(options.quiet && options.output)) {
        printTuning(start, tuning);
    }
    if (options.output) {
        const std::filesystem::path file = *options.output;
        savePreset(
            file,
            {file.stem().string(), presetSteps(options.chain, tuning.settings), options.chain.restores()},
            ifExistsFor(options.force));
    }
    if (options.json) {
        printJson({{"input", options.input},
                   {"output", options.output ? Json(*options.output) : Json()},
                   {"method", start.stage().id},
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
