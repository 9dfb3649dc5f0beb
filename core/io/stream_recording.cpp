#include "core/io/stream_recording.h"

#include "core/io/audio_reader.h"

#include <deque>

namespace sordino {
namespace {

/// Over all channels. A block's samples fit the processor's cache while they are converted.
constexpr Frames kStreamedSamples = Frames{1} << 16;

/// The newest blocks are cached (16 MB of floats), because each is read several times: once for each channel,
/// and again where the margins of the renderer's chunks overlap.
constexpr std::size_t kKeptBlocks = 64;

class OpenRecording {
public:
    explicit OpenRecording(AudioReader reader) : reader_(std::move(reader)) {}

    SharedBlock block(FrameRange range)
    {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find(kept_, range.start, &Kept::start);
        if (found != kept_.end()) {
            return found->block;
        }
        if (kept_.size() == kKeptBlocks) {
            kept_.pop_back();
        }
        reader_.seek(range.start);
        const SharedBlock block = needsDouble(reader_.info().format)
                                      ? makeMemoryBlock(reader_.read<double>(range.length()))
                                      : makeMemoryBlock(reader_.read<float>(range.length()));
        if (block->frames() != range.length() || reader_.file().hasChanged()) {
            throw Error(MessageId::FileChanged, {reader_.file().name()});
        }
        return kept_.emplace_front(Kept{range.start, block}).block;
    }

private:
    struct Kept {
        Frames start;
        SharedBlock block;
    };

    std::mutex mutex_;
    AudioReader reader_;
    std::deque<Kept> kept_;
};

class StreamedBlock final : public Block {
public:
    StreamedBlock(std::shared_ptr<OpenRecording> file, int channels, FrameRange range)
        : Block(channels, range.length()), file_(std::move(file)), range_(range)
    {
    }

    void read(int channel, Frames offset, std::span<float> samples) const override
    {
        file_->block(range_)->read(channel, offset, samples);
    }

    void read(int channel, Frames offset, std::span<double> samples) const override
    {
        file_->block(range_)->read(channel, offset, samples);
    }

private:
    std::shared_ptr<OpenRecording> file_;
    FrameRange range_;
};

} // namespace

Recording streamRecording(const std::filesystem::path& path, const BlockStore& store, const Job& job,
                          std::optional<int> track)
{
    const LoadOptions whole{.track = track, .isForOnePass = true};
    if (!chunkStyleOf(InputFile(path))) {
        return loadRecording(path, store, job, whole);
    }
    AudioReader reader(path, {track});
    if (!reader.canSeek()) {
        return loadRecording(path, store, job, whole);
    }
    const FileInfo info = reader.info();
    Recording recording{Audio(info.sampleRate, info.channels),
                        info,
                        {},
                        reader.metadata(info.frames),
                        SourceFile(reader.file())};
    const auto file = std::make_shared<OpenRecording>(std::move(reader));
    const Frames step = kStreamedSamples / info.channels;
    for (Frames start = 0; start < info.frames; start += step) {
        recording.audio.append(std::make_shared<StreamedBlock>(
            file, info.channels, FrameRange{start, std::min(start + step, info.frames)}));
    }
    return recording;
}

} // namespace sordino
