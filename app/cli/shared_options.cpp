#include "app/cli/shared_options.h"

#include "core/base/input_limits.h"
#include "core/base/system/standard_streams.h"

#include <iostream>

namespace sordino::cli {

void addReductionOption(CLI::App& command, std::optional<std::string>& reduction)
{
    command.add_option("--reduction", reduction, "The most to take off the noise, 0 to 100 (default: 20)")
        ->type_name("DB");
}

void addChainOptions(CLI::App& command, ChainOptions& options)
{
    CLI::Option* const method =
        command
            .add_option("--method", options.method, "The method; see `sordino-cli methods` (default: auto)")
            ->type_name("ID");
    addReductionOption(command, options.reduction);
    command.add_flag("--dereverb", options.dereverb, "Take the room's echo off voices: --set dereverb=100");
    command.add_option("--set", options.assignments, "Set a parameter of the method; may be repeated")
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false);
    CLI::Option* const preset =
        command.add_option("--preset", options.preset, "Start from a preset; see `sordino-cli presets`")
            ->type_name("NAME_OR_FILE");
    CLI::Option* const highPass =
        command.add_option("--highpass", options.highPass, "Also cut rumble below this, 10 to 1000")
            ->type_name("HZ");
    command
        .add_option("--stage", options.stages,
                    "One step of the whole chain, in order; see `sordino-cli stages`")
        ->type_name("ID[:KEY=VALUE,...]")
        ->allow_extra_args(false)
        ->excludes(method, preset, highPass);
}

void addRepairOptions(CLI::App& command, ChainOptions& options)
{
    CLI::Option* const stage = command.get_option("--stage");
    command.add_flag("--declip", options.declip, "First restore clipped peaks")->excludes(stage);
    command.add_flag("--heal", options.heal, "First fill dropouts")->excludes(stage);
    command.add_option("--dehum", options.dehum, "First remove hum: auto finds 50 or 60 Hz")
        ->type_name("auto|HZ")
        ->excludes(stage);
    CLI::Option* const declick =
        command.add_flag("--declick", options.declick, "First remove clicks")->excludes(stage);
    command.add_option("--click-sensitivity", options.clickSensitivity, "0 to 100 (default: 50)")
        ->type_name("N")
        ->needs(declick);
    command.add_flag("--level", options.level, "Then even out quiet and loud voices")->excludes(stage);
    command
        .add_option("--loudness", options.loudness,
                    "Last, set the loudness, such as -16, with peaks under -1 dBTP")
        ->type_name("LUFS")
        ->excludes(stage);
    command.add_flag("--restore", options.restore, "Add the repairs that `sordino-cli check` is sure of");
}

CLI::Option* addRegionsOption(CLI::App& command, NoiseOptions& options)
{
    return command
        .add_option("--noise", options.regions, "A part with noise alone; may be repeated (default: find it)")
        ->type_name("START:END")
        ->allow_extra_args(false);
}

void addNoiseOptions(CLI::App& command, NoiseOptions& options)
{
    CLI::Option* const regions = addRegionsOption(command, options);
    CLI::Option* const file =
        command.add_option("--noise-file", options.file, "A recording of the noise alone")
            ->type_name("FILE")
            ->excludes(regions);
    command.add_option("--profile", options.profile, "A noise profile that was saved")
        ->type_name("FILE")
        ->excludes(regions, file);
}

void addReferenceOptions(CLI::App& command, ReferenceOptions& options)
{
    CLI::Option* const file =
        command.add_option("--reference", options.file, "The noise alone, recorded at the same time")
            ->type_name("FILE");
    command
        .add_option("--reference-channel", options.channel, "The channel that holds the noise alone, from 1")
        ->option_text("N")
        ->check(CLI::Range(1, kMaxChannels))
        ->excludes(file);
}

void addFormatOption(CLI::App& command, std::optional<std::string>& format, const std::string& usual)
{
    command.add_option("--format", format, "The sample format (default: " + usual + ")")
        ->option_text("pcm16|pcm24|pcm32|float")
        ->check(CLI::IsMember({"pcm16", "pcm24", "pcm32", "float"}));
}

void addExportOptions(CLI::App& command, ExportFlags& options)
{
    const auto add = [&](std::string_view key, const char* value, const char* help) {
        return command.add_option(flagFor(key), options.values[key], help)->type_name(value);
    };
    add("for", "podcast|video|acx|broadcast|cd", "Meet this destination's specification, and check the file");
    add("rate", "HZ", "The sample rate (default: the input's)");
    add("channels", "1|2", "Mono or stereo (default: the input's)");
    CLI::Option* const bitRate =
        add("bitrate", "KBPS", "For a lossy type; constant, where the codec has that");
    command.add_flag("--variable", options.isVariable, "Let the bit rate vary around that")->needs(bitRate);
    command.add_option("--tag", options.tags, "Set a tag, or with no value remove it; may be repeated")
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false);
    add("shorten_pauses", "SECONDS", "Cut longer pauses in talk down to this");
    add("split", "markers|gaps|microphones",
        "Write a file for each marker, track or microphone; -o is then a folder");
}

void addThreadsOption(CLI::App& command, int& threads)
{
    command.add_option("--threads", threads, "How many threads (default: one for each core)")
        ->option_text("N")
        ->check(CLI::Range(1, kMaxThreads));
}

void addTrackOption(CLI::App& command, std::optional<int>& track)
{
    constexpr int kMostTracks = 1000;
    command.add_option("--track", track, "Which of several sound tracks, from 1 (default: the main one)")
        ->option_text("N")
        ->check(CLI::Range(1, kMostTracks));
}

void addJsonFlag(CLI::App& command, bool& json)
{
    command.add_flag("--json", json, "Print the result as JSON");
}

void addWritingFlags(CLI::App& command, WritingFlags& options)
{
    command.add_flag("--force", options.force, "Replace an existing file");
    command.add_flag("--quiet", options.quiet, "Print only warnings and errors");
    addJsonFlag(command, options.json);
    command.footer("Times are seconds (1.5 or 1,5), or have units (1m30s, 250ms).");
}

void addOutputOptions(CLI::App& command, OutputOptions& options)
{
    command.add_option("-o,--output", options.output, "A file, whose extension gives its type")
        ->type_name("FILE")
        ->required();
    addFormatOption(command, options.exporting.values["format"], "the input's");
    addWritingFlags(command, options);
}

void allowPipes(CLI::App& command, const std::stop_token& stop)
{
    const auto fromPipe = [stop](const std::string& name) {
        if (name != "-") {
            return name;
        }
        spoolStandardInput(stop);
        return std::string(kStandardInput);
    };
    for (const char* name :
         {"IN", "FILE", "--clean", "--noisy", "--noise-file", "--reference", "--response", "--profile"}) {
        if (CLI::Option* const option = command.get_option_no_throw(name)) {
            option->transform(fromPipe);
        }
    }
    const auto toPipe = [](const std::string& name) {
        if (name != "-" && name != kStandardOutput) {
            return name;
        }
        std::cout.rdbuf(std::cerr.rdbuf());
        return std::string(kStandardOutput);
    };
    for (const char* name : {"--output", "--clean-output", "--noise-output"}) {
        if (CLI::Option* const option = command.get_option_no_throw(name)) {
            option->transform(toPipe);
        }
    }
}

} // namespace sordino::cli
