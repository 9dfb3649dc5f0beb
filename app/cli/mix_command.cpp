#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/base/number_text.h"
#include "core/document/test_mix.h"
#include "core/io/audio_writer.h"

#include <iostream>
#include <list>
#include <set>

namespace sordino::cli {
namespace {

double numberWithin(std::string_view flag, std::string_view text, double lowest, double highest)
{
    return valueOf(boundedNumber(flag, lowest, highest), text);
}

double secondsFrom(std::string_view flag, const std::string& text, double shortest)
{
    constexpr double kLongest = 3600;
    const auto seconds = parseSeconds(text);
    if (!seconds) {
        throw UsageError(std::string(flag) + " “" + text + "” must be a time, such as 1.5 or 1m30s.");
    }
    return numberWithin(flag, numberText(*seconds), shortest, kLongest);
}

/// From ID or ID:HZ.
GeneratedSignal signalFrom(const std::string& text, int sampleRate)
{
    const auto [id, hz] = splitAtColon(text);
    GeneratedSignal signal{std::string(id)};
    if (id != text) {
        signal.hz = numberWithin(signal.id, std::string(hz), 1, sampleRate / 2.0);
    }
    asPartOfTheCall([&] { signal.checked(sampleRate); });
    return signal;
}

MixRecipe recipeFrom(const MixOptions& options)
{
    MixRecipe recipe{.varying = options.varying, .seed = options.seed};
    recipe.sampleRate = options.rate.value_or(recipe.sampleRate);
    const auto choose = [&](MixIngredient& ingredient, const auto& file, const auto& signal) {
        if (file) {
            ingredient = std::filesystem::path(*file);
        } else if (signal) {
            ingredient = signalFrom(*signal, recipe.sampleRate);
        }
    };
    choose(recipe.sound, options.cleanFile, options.signal);
    choose(recipe.noise, options.noiseFile, options.noise);
    if (options.snr) {
        recipe.snrDb = valueOf(kMixSnr, *options.snr);
    }
    if (options.factor) {
        recipe.factor = numberWithin("--factor", *options.factor, 0, 1000);
    }
    if (options.length) {
        recipe.seconds = secondsFrom("--length", *options.length, 0.01);
    }
    if (options.pause) {
        recipe.pauseSeconds = secondsFrom("--pause", *options.pause, 0);
    }
    return recipe;
}

struct MixOutput {
    std::string path;
    Audio TestMix::*part;
};

std::vector<MixOutput> outputsFrom(const MixOptions& options)
{
    std::vector<MixOutput> outputs{{options.output, &TestMix::noisy}};
    if (options.cleanOutput) {
        outputs.push_back({*options.cleanOutput, &TestMix::clean});
    }
    if (options.noiseOutput) {
        outputs.push_back({*options.noiseOutput, &TestMix::noise});
    }
    std::set<std::filesystem::path> taken;
    for (const MixOutput& output : outputs) {
        std::error_code ignored;
        if (!taken.insert(std::filesystem::absolute(output.path, ignored).lexically_normal()).second) {
            throw UsageError("“" + output.path + "” is given for two outputs.");
        }
    }
    return outputs;
}

} // namespace

ExitCode mix(const MixOptions& options, const std::stop_token& stop)
{
    const std::vector<MixOutput> outputs = outputsFrom(options);
    const TestMix made = makeTestMix(recipeFrom(options), BlockStore(), {stop});

    // All are opened first, so that one that cannot be written stops the others.
    const SampleFormat format = sampleFormatFromId(options.format.value_or("")).value_or(SampleFormat::Float);
    std::list<AudioWriter> writers;
    for (const MixOutput& output : outputs) {
        writers.emplace_back(ExportTarget{output.path, format, ifExistsFor(options.force)}, made.noisy)
            .append(made.*output.part, {stop});
    }
    Messages warnings = made.warnings;
    for (AudioWriter& writer : writers) {
        appendTo(warnings, writer.finish());
    }

    printWarnings(warnings);
    if (options.json) {
        printJson({{"output", options.output},
                   {"sample_rate", made.noisy.sampleRate()},
                   {"channels", made.noisy.channels()},
                   {"frames", made.noisy.frames()},
                   {"snr_db", made.snrDb},
                   {"factor", made.factor},
                   {"warnings", toJson(warnings)}});
    } else if (!options.quiet) {
        std::cout << printable(options.output) << ": " << numberText(made.noisy.seconds(), 3) << " s, "
                  << (made.factor > 0 ? "SNR " + numberText(made.snrDb, 2) + " dB" : "no noise") << '\n';
    }
    return Success;
}

} // namespace sordino::cli
