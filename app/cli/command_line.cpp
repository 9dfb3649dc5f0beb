#include "app/cli/commands.h"

#include <CLI/CLI.hpp>

// The only file that includes CLI11, which is slow to compile.

namespace sordino::cli {
namespace {

void addMethodOptions(CLI::App& command, MethodOptions& options)
{
    command.add_option("--method", options.id, "The method; see `sordino-cli methods` (default: auto)")
        ->type_name("ID");
    command
        .add_option("--reduction", options.reduction,
                    "The most to take off the noise, 0 to 100 (default: 20)")
        ->type_name("DB");
    command.add_option("--set", options.assignments, "Set a parameter of the method; may be repeated")
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false);
}

void addNoiseOptions(CLI::App& command, NoiseOptions& options)
{
    CLI::Option* const regions =
        command
            .add_option("--noise", options.regions,
                        "A part with noise alone; may be repeated (default: find it)")
            ->type_name("START:END")
            ->allow_extra_args(false);
    command.add_option("--noise-file", options.file, "A recording of the noise alone")
        ->type_name("FILE")
        ->excludes(regions);
}

void addJsonFlag(CLI::App& command, bool& json)
{
    command.add_flag("--json", json, "Print the result as JSON");
}

CLI::App* addDenoise(CLI::App& app, DenoiseOptions& options)
{
    constexpr int kMostThreads = 256;
    CLI::App& command = *app.add_subcommand("denoise", "Remove noise from recordings");
    command.add_option("IN", options.inputs, "The recordings")->type_name("FILE")->required();
    command.add_option("-o,--output", options.output, "A .wav file, or a folder")
        ->type_name("PATH")
        ->required();
    addMethodOptions(command, options.method);
    addNoiseOptions(command, options.noise);
    command.add_option("--range", options.range, "Treat only this part")->type_name("START:END");
    command.add_flag("--removed", options.removed, "Write what was removed, instead of the result");
    command.add_option("--format", options.format, "The sample format (default: the input's)")
        ->option_text("pcm16|pcm24|pcm32|float")
        ->check(CLI::IsMember({"pcm16", "pcm24", "pcm32", "float"}));
    command.add_option("--threads", options.threads, "How many threads (default: one for each core)")
        ->option_text("N")
        ->check(CLI::Range(1, kMostThreads));
    command.add_flag("--force", options.force, "Replace an existing file");
    command.add_flag("--quiet", options.quiet, "Print only warnings and errors");
    addJsonFlag(command, options.json);
    command.footer("Times are seconds (1.5 or 1,5), or have units (1m30s, 250ms).");
    return &command;
}

} // namespace

ExitCode runCommandLine(int argc, const char* const* argv, const std::stop_token& stop)
{
    CLI::App app("Sordino removes noise from recordings.", "sordino-cli");
    app.set_version_flag("--version", "sordino-cli " SORDINO_VERSION);
    app.require_subcommand(0, 1);
    ExitCode code = Success;
    bool json = false;

    DenoiseOptions denoiseOptions;
    addDenoise(app, denoiseOptions)->callback([&] { code = denoise(denoiseOptions, stop); });

    std::string path;
    CLI::App& infoCommand = *app.add_subcommand("info", "Describe a recording");
    infoCommand.add_option("FILE", path, "The recording")->type_name("")->required();
    addJsonFlag(infoCommand, json);
    infoCommand.callback([&] { code = info(path, json, stop); });

    CLI::App& methodsCommand = *app.add_subcommand("methods", "List the methods and their parameters");
    addJsonFlag(methodsCommand, json);
    methodsCommand.callback([&] { code = methods(json); });

    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return Success;
    } catch (const CLI::ParseError& error) {
        throw UsageError(std::string(error.what()) + "\nRun with --help for the usage.");
    }
    if (app.get_subcommands().empty()) {
        throw UsageError("A command is needed.\n" + app.help());
    }
    return code;
}

} // namespace sordino::cli
