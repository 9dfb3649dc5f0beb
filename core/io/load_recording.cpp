#include "core/io/load_recording.h"

#include "core/io/audio_reader.h"

namespace sordino {
namespace {

/// Over all channels: 1 MB of floats.
constexpr Frames kSamplesPerBlock = Frames{1} << 18;

template <typename Sample>
SharedBlock readBlock(AudioReader& reader, const BlockStore& store)
{
    const Frames peaks = kSamplesPerBlock / reader.info().channels / Block::kFramesPerPeak;
    auto samples = reader.read<Sample>(peaks * Block::kFramesPerPeak);
    return samples.frames() > 0 ? store.keep(std::move(samples)) : nullptr;
}

/// A file that was cut off may have markers past its end.
void keepMarkersInside(std::vector<Marker>& markers, Frames frames)
{
    std::erase_if(markers, [&](const Marker& each) { return each.range.start > frames; });
    for (Marker& marker : markers) {
        marker.range.end = std::min(marker.range.end, frames);
    }
}

} // namespace

Recording loadRecording(const std::filesystem::path& path, const BlockStore& store, const Job& job,
                        const LoadOptions& options)
{
    AudioReader reader(path, options.track);
    const FileInfo& info = reader.info();
    Recording recording{Audio(info.sampleRate, info.channels), info, {}, {}, SourceFile(reader.file())};
    const auto nextBlock = needsDouble(info.format) ? readBlock<double> : readBlock<float>;
    while (SharedBlock block = nextBlock(reader, store)) {
        recording.audio.append(std::move(block));
        const auto loaded = static_cast<double>(recording.audio.frames());
        job.advance(info.frames > 0 ? std::min(loaded / static_cast<double>(info.frames), 1.0) : 0);
        if (options.onGrowth) {
            options.onGrowth(recording);
        }
    }
    recording.info.frames = recording.audio.frames();
    recording.warnings = reader.warnings();
    recording.video = reader.video();
    recording.metadata = reader.metadata();
    keepMarkersInside(recording.metadata.markers, recording.audio.frames());
    return recording;
}

} // namespace sordino
