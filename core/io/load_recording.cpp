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

Recording loadFrom(AudioReader& reader, const BlockStore& store, const Job& job,
                   const std::function<void(const Recording&)>& onGrowth)
{
    const FileInfo& info = reader.info();
    Recording recording{Audio(info.sampleRate, info.channels), info, {}, {}, SourceFile(reader.file())};
    const auto nextBlock = needsDouble(info.format) ? readBlock<double> : readBlock<float>;
    while (SharedBlock block = nextBlock(reader, store)) {
        recording.audio.append(std::move(block));
        const auto loaded = static_cast<double>(recording.audio.frames());
        job.advance(info.frames > 0 ? std::min(loaded / static_cast<double>(info.frames), 1.0) : 0);
        if (onGrowth) {
            onGrowth(recording);
        }
    }
    recording.info.frames = recording.audio.frames();
    recording.warnings = reader.warnings();
    recording.video = reader.video();
    recording.metadata = reader.metadata(recording.audio.frames());
    return recording;
}

} // namespace

Recording loadRecording(const std::filesystem::path& path, const BlockStore& store, const Job& job,
                        const LoadOptions& options)
{
    return readAtRichestShape(
        path, {.track = options.track, .mends = options.mends, .stop = job.stop}, [&](AudioReader& reader) {
            const std::int64_t samples = reader.info().frames * reader.info().channels;
            return loadFrom(reader, options.isForOnePass ? store.forOnePassOver(samples) : store, job,
                            options.onGrowth);
        });
}

} // namespace sordino
