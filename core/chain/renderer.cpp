#include "core/chain/renderer.h"

#include "core/base/parallel_work.h"
#include "core/chain/chunk_queue.h"

#include <chrono>
#include <utility>

namespace sordino {
namespace {

/// Lasts for one render. It books the time, and lets the processors go however the render ends.
class RenderScope {
public:
    explicit RenderScope(const TreatedAudio& treated) : treated_(treated) {}
    ~RenderScope() { treated_.freeWorkingMemory(); }
    RenderScope(const RenderScope&) = delete;
    RenderScope& operator=(const RenderScope&) = delete;

    void bookTime()
    {
        const auto before = std::exchange(booked_, Clock::now());
        treated_.addRenderSeconds(std::chrono::duration<double>(booked_ - before).count());
    }

private:
    using Clock = std::chrono::steady_clock;

    const TreatedAudio& treated_;
    Clock::time_point booked_ = Clock::now();
};

} // namespace

void render(const TreatedAudio& treated, const RenderPlan& plan, const Job& job, const ChunkSink& sink)
{
    RenderScope scope(treated);
    const FrameRange whole = treated.original().range();
    // A step that runs in order must go through all that lies before a chunk, so that is delivered too.
    const bool inOrder = treated.runsInOrder();
    ChunkQueue queue(whole, treated.chunkLength(),
                     plan.wanted && !inOrder ? *plan.wanted : RangeSet({whole}));
    const auto total = static_cast<double>(queue.size());
    double delivered = 0;

    const auto work = [&](FrameRange chunk) -> Pipeline::Finish {
        return [&, chunk, audio = treated.resultIn(chunk, job.stop)] {
            scope.bookTime();
            sink(chunk.start, audio);
            job.advance(++delivered / total);
        };
    };
    const auto take = [&]() -> Pipeline::Work {
        throwIfStopped(job.stop);
        if (const auto chunk = queue.take(plan.focus && !inOrder ? plan.focus() : 0)) {
            return [&work, chunk] { return work(*chunk); };
        }
        return nullptr;
    };
    runPipeline({take, inOrder}, job.threads);
}

Audio render(const TreatedAudio& treated, const Job& job)
{
    Audio result(treated.original().sampleRate(), treated.original().channels());
    render(treated, {}, job, [&](Frames /*start*/, const Audio& chunk) { result.append(chunk); });
    return result;
}

} // namespace sordino
