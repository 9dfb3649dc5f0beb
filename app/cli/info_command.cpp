#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "core/base/number_text.h"
#include "core/dsp/decibels.h"
#include "core/io/audio_reader.h"

#include <iostream>

namespace sordino::cli {
namespace {

Json tracksJson(const std::vector<SoundTrack>& tracks)
{
    Json list = Json::array();
    for (const SoundTrack& track : tracks) {
        list.push_back({{"channels", track.channels}, {"title", track.title}, {"language", track.language}});
    }
    return list;
}

Json markersJson(const std::vector<Marker>& markers, int sampleRate)
{
    Json list = Json::array();
    for (const Marker& marker : markers) {
        list.push_back({{"start", secondsIn(marker.range.start, sampleRate)},
                        {"end", secondsIn(marker.range.end, sampleRate)},
                        {"label", marker.label}});
    }
    return list;
}

void printDetails(const FileInfo& file, const Metadata& metadata)
{
    for (std::size_t index = 0; index < file.tracks.size() && file.tracks.size() > 1; ++index) {
        const SoundTrack& track = file.tracks[index];
        std::cout << "Track        " << index + 1 << ": " << track.channels << " ch"
                  << printable((track.language.empty() ? "" : ", " + track.language) +
                               (track.title.empty() ? "" : ", " + track.title))
                  << '\n';
    }
    for (const auto& [name, value] : metadata.source->tags) {
        std::cout << "Tag          " << printable(name) << ": " << printable(value) << '\n';
    }
    for (const Marker& marker : metadata.markers) {
        std::cout << "Marker       " << numberText(secondsIn(marker.range.start, file.sampleRate), 3) << " s "
                  << printable(marker.label) << '\n';
    }
}

void printInfo(AudioReader& reader, bool json, const std::stop_token& stop)
{
    constexpr Frames kFramesPerRead = 16384;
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

    const Metadata metadata = reader.metadata();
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
                   {"video", reader.video() != nullptr},
                   {"track", file.track + 1},
                   {"tracks", tracksJson(file.tracks)},
                   {"tags", metadata.source->tags},
                   {"markers", markersJson(metadata.markers, file.sampleRate)},
                   {"warnings", toJson(reader.warnings())}});
    } else {
        std::cout << "Format       " << file.container << ", " << file.encoding << '\n'
                  << "Sample rate  " << file.sampleRate << " Hz\n"
                  << "Channels     " << file.channels << '\n'
                  << "Length       " << numberText(seconds, 3) << " s (" << frames << " frames)\n"
                  << "Peak         " << numberText(peakDb, 1) << " dBFS\n"
                  << "RMS          " << numberText(rmsDb, 1) << " dBFS\n";
        printDetails(file, metadata);
    }
}

} // namespace

ExitCode info(const std::string& path, std::optional<int> track, bool json, const std::stop_token& stop)
{
    readAtRichestShape(path, {.track = indexFromNumber(track), .stop = stop},
                       [&](AudioReader& reader) { printInfo(reader, json, stop); });
    return Success;
}

} // namespace sordino::cli
