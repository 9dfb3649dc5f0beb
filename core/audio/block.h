#pragma once

#include "core/audio/audio_buffer.h"
#include "core/audio/peak.h"

#include <memory>
#include <mutex>

namespace sordino {

/// A run of samples that never changes, in memory or on disk. Any thread may read it.
class Block {
public:
    static constexpr Frames kFramesPerPeak = 1024;

    Block(int channels, Frames frames) : channels_(channels), frames_(frames) {}
    virtual ~Block() = default;

    int channels() const { return channels_; }
    Frames frames() const { return frames_; }

    /// `offset` counts from the block's start.
    virtual void read(int channel, Frames offset, std::span<float> samples) const = 0;
    virtual void read(int channel, Frames offset, std::span<double> samples) const = 0;

    /// One peak for every kFramesPerPeak frames, worked out on first use.
    std::span<const Peak> peaks(int channel) const;

private:
    int channels_;
    Frames frames_;
    mutable std::once_flag summarized_;
    mutable std::vector<Peak> peaks_;
};

using SharedBlock = std::shared_ptr<const Block>;

template <typename Sample>
SharedBlock makeMemoryBlock(SampleBuffer<Sample> samples);

} // namespace sordino
