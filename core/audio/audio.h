#pragma once

#include "core/audio/audio_buffer.h"
#include "core/audio/rope.h"

namespace sordino {

/// A recording as a sequence of shared, immutable blocks. A copy is a cheap snapshot that any thread
/// may read; slicing and joining copy no samples, and so change none.
class Audio {
public:
    Audio() = default;
    Audio(int sampleRate, int channels) : sampleRate_(sampleRate), channels_(channels) {}

    /// Holds `samples` in memory, from frame 0 on.
    Audio(int sampleRate, AudioBuffer samples);

    int sampleRate() const { return sampleRate_; }
    int channels() const { return channels_; }
    Frames frames() const { return pieces_.frames(); }
    FrameRange range() const { return {0, frames()}; }
    double seconds() const { return frames() == 0 ? 0 : secondsIn(frames(), sampleRate_); }

    /// Frames outside the recording read as silence. May wait for the disk.
    AudioBuffer read(FrameRange range) const;
    template <typename Sample>
    void read(FrameRange range, SampleBuffer<Sample>& buffer) const;

    /// Reads one channel from `start` on. Samples outside the recording are left as they are.
    template <typename Sample>
    void readChannel(int channel, Frames start, std::span<Sample> samples) const;

    /// Cut to `range`. Neighbours that continue one another in the same block are given as one.
    std::vector<Piece> piecesIn(FrameRange range) const;

    Audio slice(FrameRange range) const;

    /// This recording with `part` laid over it from `start` on.
    Audio overwritten(Frames start, const Audio& part) const;

    void append(std::shared_ptr<const Block> block);
    void append(const Audio& other);

    /// True for snapshots of the same blocks; it does not compare samples.
    bool operator==(const Audio& other) const;

private:
    int sampleRate_ = 0;
    int channels_ = 0;
    Rope pieces_;
};

/// What a method took out of `original` to leave `result`.
Audio difference(const Audio& original, const Audio& result);

} // namespace sordino
