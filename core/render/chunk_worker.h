#pragma once

#include "core/render/renderer.h"
#include "core/repair/high_pass.h"

namespace sordino {

/// Turns one chunk of input into output, on one thread: the method, Reduction, the high-pass and the edges of
/// the range.
class ChunkWorker {
public:
    /// Both must outlive it. With no store, the chunks are in memory.
    ChunkWorker(const RenderRequest& request, const BlockStore* store, int threads,
                const std::stop_token& stop);

    const Processor& processor() const { return *processor_; }
    Audio run(FrameRange chunk, const std::stop_token& stop);

private:
    AudioBuffer denoised(FrameRange range, const std::stop_token& stop);
    AudioBuffer denoisedAndFiltered(FrameRange range, const std::stop_token& stop);
    void restoreFloor(int channel, AudioBuffer& output) const;
    void crossfadeEdges(AudioBuffer& output) const;

    const RenderRequest& request_;
    const BlockStore* store_;
    std::unique_ptr<Processor> processor_;
    float floor_;
    FrameRange treated_;
    std::optional<HighPass> highPass_;
    AudioBuffer input_;
};

} // namespace sordino
