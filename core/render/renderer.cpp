#include "core/render/renderer.h"

#include "core/audio/block.h"
#include "core/methods/common_parameters.h"
#include "core/parallel_work.h"
#include "core/reference/reference.h"
#include "core/render/chunk_queue.h"
#include "core/render/chunk_worker.h"
#include "core/render/separate_channels.h"

#include <mutex>

namespace sordino {
namespace {

/// Short enough that a changed control is soon heard, long enough that margins cost little.
constexpr double kChunkSeconds = 6;
constexpr Frames kMostChunkSamples = Frames{1} << 21;

Frames chunkLengthFor(const Audio& audio, Frames margin)
{
    const Frames usual =
        std::min(framesIn(kChunkSeconds, audio.sampleRate()), kMostChunkSamples / audio.channels());
    return ceilDivide(std::max(usual, 2 * margin), Block::kFramesPerPeak) * Block::kFramesPerPeak;
}

/// Workers that are not in use. There come to be as many as chunks are ever worked on at once, so a method
/// that runs in order always gets the same one.
class IdleWorkers {
public:
    IdleWorkers(const RenderRequest& request, const BlockStore* store, int threads)
        : request_(request), store_(store), threads_(threads)
    {
    }

    std::unique_ptr<ChunkWorker> take()
    {
        if (const std::scoped_lock lock(mutex_); !idle_.empty()) {
            auto worker = std::move(idle_.back());
            idle_.pop_back();
            return worker;
        }
        return std::make_unique<ChunkWorker>(request_, store_, threads_);
    }

    void putBack(std::unique_ptr<ChunkWorker> worker)
    {
        const std::scoped_lock lock(mutex_);
        idle_.push_back(std::move(worker));
    }

private:
    const RenderRequest& request_;
    const BlockStore* store_;
    int threads_;
    std::mutex mutex_;
    std::vector<std::unique_ptr<ChunkWorker>> idle_;
};

} // namespace

std::unique_ptr<Processor> makeProcessorFor(const RenderRequest& request, int threads)
{
    static const Reference noReference;
    const Settings& settings = request.settings;
    const MethodContext context{request.input.sampleRate(),
                                request.input.channels(),
                                settings,
                                request.noise,
                                request.reference ? request.reference.get() : &noReference,
                                threads};
    const bool separate = context.channels > 1 && settings.has(kLink) && !settings.isOn(kLink);
    return separate ? makeSeparateChannels(context) : settings.method().makeProcessor(context);
}

void render(const RenderRequest& request, const RenderPlan& plan, const Job& job, const ChunkSink& sink)
{
    const Audio& input = request.input;
    IdleWorkers workers(request, plan.store, job.threads);
    auto first = workers.take();
    const bool inOrder = first->processor().runsInOrder();
    const Frames chunkLength = chunkLengthFor(input, first->processor().margin());
    workers.putBack(std::move(first));

    // A method that runs in order would have to start over for each later request, so it does all at once.
    const RangeSet wanted = plan.wanted && !inOrder ? *plan.wanted : RangeSet({input.range()});
    ChunkQueue queue(input.range(), chunkLength, wanted);
    const auto total = static_cast<double>(queue.size());
    double delivered = 0;

    const auto work = [&](FrameRange chunk) -> Pipeline::Delivery {
        auto worker = workers.take();
        Audio audio = worker->run(chunk, job.stop);
        workers.putBack(std::move(worker));
        return [&, chunk, audio = std::move(audio)] {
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

Audio renderPreview(const RenderRequest& request, FrameRange range, const std::stop_token& stop)
{
    ChunkWorker worker(request, nullptr);
    return worker.run(worker.processor().runsInOrder() ? FrameRange{} : range.within(request.input.range()),
                      stop);
}

Audio render(const RenderRequest& request, const BlockStore& store, const Job& job)
{
    Audio result(request.input.sampleRate(), request.input.channels());
    render(request, {.store = &store}, job,
           [&](Frames /*start*/, const Audio& chunk) { result.append(chunk); });
    return result;
}

} // namespace sordino
