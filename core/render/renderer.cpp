#include "core/render/renderer.h"

#include "core/audio/block.h"
#include "core/methods/auto_parameters.h"
#include "core/methods/common_parameters.h"
#include "core/parallel_work.h"
#include "core/reference/reference.h"
#include "core/render/analysis.h"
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

std::shared_ptr<const Analysis> analysisOf(const RenderRequest& request)
{
    return request.analysis ? request.analysis : std::make_shared<const Analysis>(request.input);
}

/// Workers that are not in use. There come to be as many as chunks are ever worked on at once, so a method
/// that runs in order always gets the same one.
class IdleWorkers {
public:
    IdleWorkers(const RenderRequest& request, const BlockStore* store, const Job& job)
        : request_(request), store_(store), job_(job)
    {
        request_.analysis = analysisOf(request);
    }

    std::unique_ptr<ChunkWorker> take()
    {
        if (const std::scoped_lock lock(mutex_); !idle_.empty()) {
            auto worker = std::move(idle_.back());
            idle_.pop_back();
            return worker;
        }
        return std::make_unique<ChunkWorker>(request_, store_, job_.threads, job_.stop);
    }

    void putBack(std::unique_ptr<ChunkWorker> worker)
    {
        const std::scoped_lock lock(mutex_);
        idle_.push_back(std::move(worker));
    }

private:
    RenderRequest request_;
    const BlockStore* store_;
    const Job& job_;
    std::mutex mutex_;
    std::vector<std::unique_ptr<ChunkWorker>> idle_;
};

std::vector<ChannelGroup> channelGroupsFor(const RenderRequest& request, const std::stop_token& stop)
{
    const Settings& settings = request.settings;
    const bool isLinked = !settings.has(kLink) || settings.isOn(kLink);
    if (isLinked && settings.has(kLink) && !settings.method().needsReference) {
        return analysisOf(request)->channelGroups(stop);
    }
    std::vector<ChannelGroup> groups(isLinked ? 1 : request.input.channels());
    for (int channel = 0; channel < request.input.channels(); ++channel) {
        groups[isLinked ? 0 : channel].push_back(channel);
    }
    return groups;
}

std::optional<JobPlan> jobsFor(const RenderRequest& request)
{
    if (!request.settings.has(kContent)) {
        return std::nullopt;
    }
    return JobPlan{request.input.range(), request.settings.choice<Content>(kContent), request.chosenJobs,
                   analysisOf(request)->content()};
}

} // namespace

std::vector<Passage> passagesOf(const RenderRequest& request, FrameRange range, const std::stop_token& stop)
{
    const auto jobs = jobsFor(request);
    range = range.within(request.range.value_or(range)).within(request.input.range());
    return jobs && !range.empty() && request.settings.number(kReduction) > 0
               ? passagesIn(range, jobs->voiceOnlyIn(range, stop))
               : std::vector<Passage>();
}

std::unique_ptr<Processor> makeProcessorFor(const RenderRequest& request, int threads,
                                            const std::stop_token& stop)
{
    static const Reference noReference;
    const std::optional<JobPlan> jobs = jobsFor(request);
    const MethodContext context{request.input.sampleRate(),
                                request.input.channels(),
                                request.settings,
                                request.noise,
                                request.reference ? request.reference.get() : &noReference,
                                threads,
                                jobs ? &*jobs : nullptr};
    std::vector<ChannelGroup> groups = channelGroupsFor(request, stop);
    return groups.size() > 1 ? makeSeparateChannels(context, std::move(groups))
                             : request.settings.method().makeProcessor(context);
}

void render(const RenderRequest& request, const RenderPlan& plan, const Job& job, const ChunkSink& sink)
{
    const Audio& input = request.input;
    IdleWorkers workers(request, plan.store, job);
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
    ChunkWorker worker(request, nullptr, 1, stop);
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
