#pragma once

#include "core/audio/audio.h"
#include "core/audio/range_set.h"
#include "core/content/passages.h"
#include "core/job.h"
#include "core/methods/method.h"
#include "core/noise/noise_profile.h"

#include <optional>

namespace sordino {

class Analysis;
class BlockStore;

/// Everything that decides what a render sounds like.
struct RenderRequest {
    Audio input;
    NoiseTrack noise;
    Settings settings;
    /// Treat only this, with short crossfades inside its edges. The rest stays bit for bit.
    std::optional<FrameRange> range = std::nullopt;
    /// For the methods that need one. Without it they change nothing.
    std::shared_ptr<const Reference> reference = {};
    /// The cut-off of the high-pass step, which Reduction does not limit. 0 leaves the step out.
    double highPassHz = 0;
    /// The input after its repairs, which is what the method gets. Reduction does not limit them either.
    std::optional<Audio> repaired = std::nullopt;
    JobRanges chosenJobs = {};
    /// Of `input`. It changes no sample: requests share one so that the work is done once.
    std::shared_ptr<const Analysis> analysis = {};
};

/// Which of Auto's jobs the treated frames in `range` get. Empty for the other methods, and if Reduction is
/// 0.
std::vector<Passage> passagesOf(const RenderRequest& request, FrameRange range,
                                const std::stop_token& stop = {});

/// The processor that one thread of a render uses.
std::unique_ptr<Processor> makeProcessorFor(const RenderRequest& request, int threads = 1,
                                            const std::stop_token& stop = {});

/// How a render goes about its work. None of this changes a sample.
struct RenderPlan {
    /// Asked before each chunk where to go on, from any thread. Without it, chunks arrive in order.
    std::function<Frames()> focus = {};
    /// Render at least these frames, rather than all.
    std::optional<RangeSet> wanted = std::nullopt;
    /// Where the chunks are kept. Without it they are in memory, for callers that pass them on.
    const BlockStore* store = nullptr;
};

/// Takes a finished chunk and its place in the recording. Called from any thread, one call at a time.
using ChunkSink = std::function<void(Frames start, const Audio& chunk)>;

/// Renders a fixed grid of chunks on worker threads (Burkett et al.), each with the margin that the
/// method asks for. The samples are the same for any number of threads and any order, and only a few
/// chunks are in memory at once. Throws Cancelled, or what the method or the sink threw.
void render(const RenderRequest& request, const RenderPlan& plan, const Job& job, const ChunkSink& sink);

/// A short part ahead of its chunk, so that a change is heard sooner. It can differ from the chunk as much
/// as chunks do from one unbroken pass. Empty for a method that runs in order.
Audio renderPreview(const RenderRequest& request, FrameRange range, const std::stop_token& stop);

/// The whole result at once.
Audio render(const RenderRequest& request, const BlockStore& store, const Job& job = {});

} // namespace sordino
