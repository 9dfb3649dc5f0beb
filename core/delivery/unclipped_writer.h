#pragma once

#include "core/audio/block_store.h"
#include "core/io/audio_writer.h"

namespace sordino {

/// Passes the frames of `range` to `sink`, in order. It gives the same samples each time.
using SoundSource =
    std::function<void(FrameRange range, const Job& job, const std::function<void(const Audio&)>& sink)>;

/// Writes a file, and lowers the sound where the format would otherwise clip it. Sound that fits is written
/// as it comes, in one pass.
class UnclippedWriter {
public:
    /// As for AudioWriter.
    UnclippedWriter(const ExportTarget& target, const Audio& like, BlockStore store);

    /// If all samples over full scale lie in `changed`, only that is lowered, so the rest stays bit for bit.
    /// Returns the warnings. The file appears only on commit().
    Messages write(const SoundSource& source, FrameRange changed, const Job& job);
    /// For a sound that is at hand.
    Messages write(const Audio& audio, const Job& job);
    std::filesystem::path pathSoFar() const { return writer_->pathSoFar(); }
    void commit(const std::stop_token& stop) { writer_->commit(stop); }
    std::optional<SampleFormat> format() const { return writer_->format(); }

private:
    void take(const Audio& part);
    void noteOvers(const ExactBuffer& samples);
    /// The peak to bring under full scale.
    double peakToFit();
    Messages writeLowered(const SoundSource& source, FrameRange changed, const Job& job);

    ExportTarget target_;
    Audio like_;
    BlockStore store_;
    std::optional<AudioWriter> writer_;
    Frames written_ = 0;
    /// All from the first part with an over onwards.
    Audio heldBack_;
    /// The peak of each short block that passes full scale, and the span of those samples.
    std::vector<float> overs_;
    std::optional<FrameRange> overRange_;
};

} // namespace sordino
