#pragma once

#include "core/chain/chain.h"

namespace sordino {

/// How a render goes about its work. None of this changes a sample.
struct RenderPlan {
    /// Asked before each chunk where to go on, from any thread. Without it, chunks arrive in order.
    std::function<Frames()> focus = {};
    /// Render at least these frames, rather than all.
    std::optional<RangeSet> wanted = std::nullopt;
};

/// Takes a finished chunk and its place in the recording. Called from any thread, one call at a time.
using ChunkSink = std::function<void(Frames start, const Audio& chunk)>;

/// Works out the chunks of the result on the job's threads, a few at a time. Throws Cancelled, or what a
/// stage or the sink threw.
void render(const TreatedAudio& treated, const RenderPlan& plan, const Job& job, const ChunkSink& sink);

/// The whole result at once. Unless the chain's input has Keeping::All, all of it is in memory.
Audio render(const TreatedAudio& treated, const Job& job = {});

} // namespace sordino
