#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "core/dsp/decibels.h"
#include "core/io/audio_reader.h"
#include "core/number_text.h"

#include <iostream>

namespace sordino::cli {

ExitCode info(const std::string& path, bool json, const std::stop_token& stop)
{
    constexpr Frames kFramesPerRead = 16384;
    AudioReader reader(path);
    const FileInfo& file = reader.info();

    // Only decoding all of it tells the true length.
    Frames frames = 0;
    double peak = 0;
    double energy = 0;
    for (auto part = reader.read<double>(kFramesPerRead); part.frames() > 0;
         part = reader.read<double>(kFramesPerRead)) {
        throwIfStopped(stop);
        frames += part.frames();
        for (const double sample : part.samples()) {
            peak = std::max(peak, std::abs(sample));
            energy += sample * sample;
        }
    }
    const double seconds = secondsIn(frames, file.sampleRate);
    const double peakDb = decibelsFromPower(peak * peak);
    const double rmsDb = decibelsFromPower(energy / static_cast<double>(frames * file.channels));

    printWarnings(reader.warnings());
    if (json) {
        printJson({{"sample_rate", file.sampleRate},
                   {"channels", file.channels},
                   {"frames", frames},
                   {"seconds", seconds},
                   {"container", file.container},
                   {"encoding", file.encoding},
                   {"format", idOf(file.format)},
                   {"peak_db", peakDb},
                   {"rms_db", rmsDb},
                   {"warnings", toJson(reader.warnings())}});
    } else {
        std::cout << "Format       " << file.container << ", " << file.encoding << '\n'
                  << "Sample rate  " << file.sampleRate << " Hz\n"
                  << "Channels     " << file.channels << '\n'
                  << "Length       " << numberText(seconds, 3) << " s (" << frames << " frames)\n"
                  << "Peak         " << numberText(peakDb, 1) << " dBFS\n"
                  << "RMS          " << numberText(rmsDb, 1) << " dBFS\n";
    }
    return Success;
}

} // namespace sordino::cli
