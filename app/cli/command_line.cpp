#include "app/cli/shared_options.h"
#include "core/base/input_limits.h"

namespace sordino::cli {
namespace {

/// For the commands that run a method.
template <typename Options>
void addRenderOptions(CLI::App& command, Options& options)
{
    addChainOptions(command, options.chain);
    addNoiseOptions(command, options.noise);
    addReferenceOptions(command, options.reference);
    command.add_option("--range", options.range, "Treat only this part")->type_name("START:END");
    addThreadsOption(command, options.threads);
}

CLI::App* addDenoise(CLI::App& app, DenoiseOptions& options)
{
    CLI::App& command = *app.add_subcommand("denoise", "Remove noise from recordings");
    command
        .add_option("IN", options.inputs, "The recordings or videos, or folders of them; - is standard input")
        ->type_name("FILE")
        ->required();
    CLI::Option* const output =
        command
            .add_option("-o,--output", options.output,
                        "A file, whose extension gives its type, a folder, or - for WAV on standard output")
            ->type_name("PATH");
    command.add_flag("--in-place", options.inPlace, "Instead, replace each input with its result")
        ->excludes(output);
    command
        .add_option("--type", options.type,
                    "For a folder: an extension, or same as each input (default: wav)")
        ->type_name("same|EXTENSION");
    addTrackOption(command, options.track);
    addRenderOptions(command, options);
    addRepairOptions(command, options.chain);
    command.add_flag("--removed", options.removed, "Write what was removed, instead of the result");
    addFormatOption(command, options.exporting.values["format"], "the input's");
    addExportOptions(command, options.exporting);
    command.add_option("--trim", options.trim, "Keep only this part; a video keeps its picture")
        ->type_name("START:END");
    command.add_option("--marker", options.markers, "Add a marker; may be repeated")
        ->type_name("TIME[=NAME]")
        ->allow_extra_args(false);
    command.add_option("--cover", options.cover, "The front cover, a JPEG or PNG picture")->type_name("FILE");
    CLI::Option* const together = command.add_flag(
        "--together", options.together, "The inputs, or the channels of one, are microphones at one event");
    command.add_flag("--stems", options.stems, "Write a file for each microphone; -o is then a folder")
        ->needs(together)
        ->excludes("--split");
    command
        .add_option("--microphone", options.microphones,
                    "Set its name, offset, level_db or muted; may be repeated")
        ->type_name("NAME:KEY=VALUE,...")
        ->allow_extra_args(false)
        ->needs(together);
    command.get_option("--in-place")->excludes("--type", "--split", "--removed", "--together");
    addWritingFlags(command, options);
    return &command;
}

CLI::App* addCheck(CLI::App& app, CheckOptions& options)
{
    CLI::App& command = *app.add_subcommand("check", "Say what is wrong with recordings");
    command.add_option("IN", options.inputs, "The recordings or videos, or folders of them")
        ->type_name("FILE")
        ->required();
    command
        .add_option("--for", options.destination,
                    "Also say whether each meets this destination's specification")
        ->type_name("podcast|video|acx|broadcast|cd");
    addTrackOption(command, options.track);
    addThreadsOption(command, options.threads);
    addJsonFlag(command, options.json);
    return &command;
}

CLI::App* addConvolve(CLI::App& app, ConvolveOptions& options)
{
    CLI::App& command = *app.add_subcommand("convolve", "Convolve a recording with an impulse response");
    command.add_option("IN", options.input, "The recording")->type_name("FILE")->required();
    command.add_option("--response", options.response, "The impulse response")->type_name("FILE")->required();
    command.add_option("--wet", options.wet, "The share of the convolved sound (default: 100)")
        ->type_name("PERCENT");
    command.add_option("--range", options.range, "Treat only this part")->type_name("START:END");
    command.add_flag("--unscaled", options.unscaled, "Use the response at its own level, as for a filter");
    command.add_flag("--same-length", options.sameLength, "Cut off the tail where the recording ends");
    addOutputOptions(command, options);
    return &command;
}

CLI::App* addHeal(CLI::App& app, HealOptions& options)
{
    CLI::App& command = *app.add_subcommand("heal", "Fill parts of a recording from what surrounds them");
    command.add_option("IN", options.input, "The recording")->type_name("FILE")->required();
    command.add_option("--range", options.ranges, "Up to 200 ms, or 10 s with --band; may be repeated")
        ->type_name("START:END")
        ->allow_extra_args(false)
        ->required();
    command.add_option("--band", options.band, "Only these frequencies, in Hz, as for a beep or a cough")
        ->type_name("LOW:HIGH");
    addOutputOptions(command, options);
    return &command;
}

CLI::App* addExport(CLI::App& app, ExportOptions& options)
{
    CLI::App& command = *app.add_subcommand("export", "Write the sound of a project, as the window would");
    command.add_option("PROJECT", options.project, "A .sordino file")->type_name("FILE")->required();
    command.add_option("--source", options.source, "Where its recording is now, if that has moved")
        ->type_name("FILE");
    command.add_flag("--removed", options.removed, "Write what its chosen candidate removes");
    addExportOptions(command, options.exporting);
    command
        .add_option("--type", options.exporting.values["type"],
                    "With --split: the files' extension (default: wav)")
        ->type_name("EXTENSION");
    addOutputOptions(command, options);
    return &command;
}

CLI::App* addTune(CLI::App& app, TuneOptions& options)
{
    CLI::App& command = *app.add_subcommand("tune", "Find the settings that come closest to a clean version");
    command.add_option("IN", options.input, "The noisy recording")->type_name("FILE")->required();
    command.add_option("--clean", options.clean, "The same without noise")->type_name("FILE")->required();
    command.add_option("-o,--output", options.output, "Write the result as a preset, a JSON file")
        ->type_name("FILE");
    command
        .add_option(
            "--vary", options.varied,
            "The parameters to search (default: all but reduction, its curve, overlap, link and level)")
        ->type_name("KEY,KEY")
        ->delimiter(',')
        ->allow_extra_args(false);
    addRenderOptions(command, options);
    addWritingFlags(command, options);
    return &command;
}

CLI::App* addCompare(CLI::App& app, CompareOptions& options)
{
    CLI::App& command = *app.add_subcommand("compare", "Try several methods on one recording");
    command.add_option("IN", options.input, "The recording")->type_name("FILE")->required();
    command.add_option("--methods", options.methods, "The methods (default: the usual ones)")
        ->option_text("ID,ID...")
        ->delimiter(',')
        ->allow_extra_args(false);
    command.add_option("--clean", options.clean, "The recording without its noise, for true SNR")
        ->type_name("FILE");
    command.add_option("-o,--output", options.output, "Write each result here, as NAME-METHOD.wav")
        ->type_name("FOLDER");
    addReductionOption(command, options.reduction);
    addNoiseOptions(command, options.noise);
    addReferenceOptions(command, options.reference);
    addThreadsOption(command, options.threads);
    addWritingFlags(command, options);
    return &command;
}

CLI::App* addProfile(CLI::App& app, ProfileOptions& options)
{
    CLI::App& command = *app.add_subcommand("profile", "Save a recording's noise, for use on others");
    command.add_option("IN", options.input, "The recording")->type_name("FILE")->required();
    command.add_option("-o,--output", options.output, "The profile, a JSON file")
        ->type_name("FILE")
        ->required();
    addRegionsOption(command, options.noise);
    addWritingFlags(command, options);
    return &command;
}

CLI::App* addMeasure(CLI::App& app, MeasureOptions& options)
{
    CLI::App& command = *app.add_subcommand("measure", "Measure a recording against its clean version");
    command.add_option("FILE", options.file, "The recording")->type_name("")->required();
    command.add_option("--clean", options.clean, "The same without noise")->type_name("FILE")->required();
    command.add_option("--noisy", options.noisy, "The same before denoising, to measure the change")
        ->type_name("FILE");
    addJsonFlag(command, options.json);
    return &command;
}

CLI::App* addMix(CLI::App& app, MixOptions& options)
{
    CLI::App& command = *app.add_subcommand("mix", "Make a test recording from a sound and a noise");
    command.add_option("-o,--output", options.output, "The mix")->type_name("FILE")->required();
    command.add_option("--clean-output", options.cleanOutput, "Also write the sound alone")
        ->type_name("FILE");
    command
        .add_option("--noise-output", options.noiseOutput, "Also write the noise alone, as it is in the mix")
        ->type_name("FILE");
    CLI::Option* const clean =
        command.add_option("--clean", options.cleanFile, "Take the sound from a recording")
            ->type_name("FILE");
    command
        .add_option("--signal", options.signal,
                    "Generate it: melody (default), sine[:HZ], chord[:HZ] or tones")
        ->type_name("ID")
        ->excludes(clean);
    CLI::Option* const noise =
        command.add_option("--noise-file", options.noiseFile, "Take the noise from a recording")
            ->type_name("FILE");
    command
        .add_option("--noise", options.noise,
                    "Generate it: pink (default), white, brown, hum[:HZ] or any sound")
        ->type_name("ID")
        ->excludes(noise);
    CLI::Option* const snr =
        command.add_option("--snr", options.snr, "The sound over the noise, -40 to 80 (default: 10)")
            ->type_name("DB");
    command.add_option("--factor", options.factor, "Multiply the noise by this instead; 0 leaves it out")
        ->type_name("X")
        ->excludes(snr);
    command.add_flag("--varying", options.varying, "Give the noise a new level each second");
    command.add_option("--pause", options.pause, "Noise alone, before and after (default: 0)")
        ->type_name("TIME");
    command.add_option("--length", options.length, "Of a generated sound (default: 8)")
        ->type_name("TIME")
        ->excludes(clean);
    command.add_option("--rate", options.rate, "Of a generated sound (default: 44100)")
        ->option_text("HZ")
        ->check(CLI::Range(kMinSampleRate, kMaxSampleRate))
        ->excludes(clean);
    command.add_option("--seed", options.seed, "Another number gives other noise and notes (default: 1)")
        ->type_name("N");
    addFormatOption(command, options.format, "float");
    addWritingFlags(command, options);
    return &command;
}

CLI::App* addPresets(CLI::App& app, PresetsOptions& options)
{
    CLI::App& command = *app.add_subcommand("presets", "List, save or delete presets");
    CLI::Option* const save =
        command.add_option("--save", options.save, "Save the chain and its settings under this name")
            ->type_name("NAME");
    addChainOptions(command, options.chain);
    addRepairOptions(command, options.chain);
    command.add_option("--type", options.exporting.values["type"], "The extension of files in a folder")
        ->type_name("EXTENSION");
    addFormatOption(command, options.exporting.values["format"], "the input's");
    addExportOptions(command, options.exporting);
    for (CLI::Option* const option : command.get_options()) {
        if (option != save && option != command.get_help_ptr()) {
            option->needs(save);
        }
    }
    command.add_flag("--force", options.force, "Replace a preset of that name")->needs(save);
    command.add_option("--delete", options.remove, "Delete one of your presets")
        ->type_name("NAME")
        ->excludes(save);
    addJsonFlag(command, options.json);
    return &command;
}

} // namespace

ExitCode runCommandLine(const std::vector<std::string>& arguments, const std::stop_token& stop)
{
    CLI::App app("Sordino removes noise from recordings.", "sordino-cli");
    // On Windows too, a word that starts with a slash names a file.
    app.allow_windows_style_options(false);
    app.set_version_flag("--version", "sordino-cli " SORDINO_VERSION);
    app.require_subcommand(0, 1);
    ExitCode code = Success;
    bool json = false;

    DenoiseOptions denoiseOptions;
    addDenoise(app, denoiseOptions)->callback([&] { code = denoise(denoiseOptions, stop); });

    CheckOptions checkOptions;
    addCheck(app, checkOptions)->callback([&] { code = check(checkOptions, stop); });

    ConvolveOptions convolveOptions;
    addConvolve(app, convolveOptions)->callback([&] { code = convolve(convolveOptions, stop); });

    HealOptions healOptions;
    addHeal(app, healOptions)->callback([&] { code = heal(healOptions, stop); });

    ExportOptions exportOptions;
    addExport(app, exportOptions)->callback([&] { code = exportProject(exportOptions, stop); });

    CompareOptions compareOptions;
    addCompare(app, compareOptions)->callback([&] { code = compare(compareOptions, stop); });

    TuneOptions tuneOptions;
    addTune(app, tuneOptions)->callback([&] { code = tune(tuneOptions, stop); });

    ProfileOptions profileOptions;
    addProfile(app, profileOptions)->callback([&] { code = profile(profileOptions, stop); });

    MeasureOptions measureOptions;
    addMeasure(app, measureOptions)->callback([&] { code = measure(measureOptions, stop); });

    MixOptions mixOptions;
    addMix(app, mixOptions)->callback([&] { code = mix(mixOptions, stop); });

    PresetsOptions presetsOptions;
    addPresets(app, presetsOptions)->callback([&] { code = presets(presetsOptions); });

    std::string path;
    std::optional<int> track;
    CLI::App& infoCommand = *app.add_subcommand("info", "Describe a recording");
    infoCommand.add_option("FILE", path, "The recording")->type_name("")->required();
    addTrackOption(infoCommand, track);
    addJsonFlag(infoCommand, json);
    infoCommand.callback([&] { code = info(path, track, json, stop); });

    CLI::App& methodsCommand = *app.add_subcommand("methods", "List the methods and their parameters");
    addJsonFlag(methodsCommand, json);
    methodsCommand.callback([&] { code = methods(json); });

    CLI::App& stagesCommand =
        *app.add_subcommand("stages", "List all that a chain can hold, with the parameters");
    addJsonFlag(stagesCommand, json);
    stagesCommand.callback([&] { code = stages(json); });

    for (CLI::App* const command : app.get_subcommands({})) {
        allowPipes(*command, stop);
    }
    try {
        // CLI11 takes them from the back.
        app.parse(std::vector(arguments.rbegin(), arguments.rend() - 1));
    } catch (const CLI::Success& request) {
        app.exit(request);
        return Success;
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what(), "Run with --help for the usage.\n");
    }
    if (app.get_subcommands().empty()) {
        throw UsageError("A command is needed.", app.help());
    }
    return code;
}

} // namespace sordino::cli
