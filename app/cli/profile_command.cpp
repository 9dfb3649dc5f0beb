#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/output_names.h"
#include "core/base/number_text.h"
#include "core/document/profile_file.h"
#include "core/io/load_recording.h"
#include "core/noise/find_noise.h"

#include <iostream>

namespace sordino::cli {

ExitCode profile(const ProfileOptions& options, const std::stop_token& stop)
{
    if (std::error_code missing; std::filesystem::equivalent(options.input, options.output, missing)) {
        throw UsageError(
            "The profile would replace the recording. Give it another name, such as noise.json.");
    }
    const BlockStore store;
    const NoiseChoice choice(options.noise, store, {stop});
    const Recording recording = loadRecording(options.input, store, {stop});
    const NoiseEstimate noise =
        noiseToSave(recording.audio, choice.estimateFor(recording.audio, {stop}), stop);
    saveProfile(options.output, noise.track, ifExistsFor(options.force));

    Messages warnings = recording.warnings;
    appendTo(warnings, noise.warnings);
    printWarnings(warnings);
    if (options.json) {
        printJson({{"input", options.input},
                   {"output", options.output},
                   {"noise", noiseJson(noise, recording.audio.sampleRate())},
                   {"warnings", toJson(warnings)}});
    } else if (!options.quiet) {
        std::cout << printable(options.output) << ": noise at " << numberText(noise.track.levelDb(), 1)
                  << " dBFS (from the " << sourceId(noise.source) << ")\n";
    }
    return Success;
}

} // namespace sordino::cli
