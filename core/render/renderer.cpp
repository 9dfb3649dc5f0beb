#include "core/render/renderer.h"

#include "core/audio/block_store.h"
#include "core/dsp/decibels.h"
#include "core/dsp/fade.h"
#include "core/dsp/flush_to_zero.h"
#include "core/methods/common_parameters.h"
#include "core/reference/reference.h"
#include "core/render/chunk_queue.h"
#include "core/render/separate_channels.h"
#include "core/repair/high_pass.h"
#include "core/thread_arena.h"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_pipeline.h>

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

bool methodHasWork(const RenderRequest& request)
{
    const bool hasReference = request.reference && !request.reference->paths.empty();
    return request.settings.number(kReduction) > 0 &&
           (hasReference || !request.settings.method().needsReference);
}

AudioBuffer partOf(const AudioBuffer& buffer, FrameRange range)
{
    AudioBuffer part(buffer.channels(), range);
    for (int channel = 0; channel < part.channels(); ++channel) {
        std::ranges::copy(buffer.channel(channel, range), part.channel(channel).begin());
    }
    return part;
}

/// Turns one chunk of input into output, on one thread.
class ChunkWorker {
public:
    ChunkWorker(const RenderRequest& request, const BlockStore* store)
        : request_(request), store_(store), processor_(makeProcessorFor(request)),
          floor_(static_cast<float>(amplitudeFromDecibels(-request.settings.number(kReduction)))),
          treated_(request.range.value_or(request.input.range()).within(request.input.range()))
    {
        if (request.highPassHz != 0) {
            highPass_.emplace(request.highPassHz, request.input.sampleRate());
        }
    }

    const Processor& processor() const { return *processor_; }

    Audio run(FrameRange chunk, const std::stop_token& stop)
    {
        const FlushToZero flushing;
        const Audio& input = request_.input;
        const FrameRange part = chunk.within(treated_);
        if (part.empty() || !(methodHasWork(request_) || highPass_ || request_.repaired)) {
            return input.slice(chunk);
        }
        AudioBuffer output = highPass_ ? denoisedAndFiltered(part, stop) : denoised(part, stop);
        crossfadeEdges(output);
        Audio treated(input.sampleRate(), input.channels());
        treated.append(store_ != nullptr ? store_->keep(std::move(output))
                                         : makeMemoryBlock(std::move(output)));
        return input.slice(chunk).overwritten(part.start - chunk.start, treated);
    }

private:
    AudioBuffer denoised(FrameRange range, const std::stop_token& stop)
    {
        const Audio& source = request_.repaired ? *request_.repaired : request_.input;
        if (!methodHasWork(request_)) {
            return source.read(range);
        }
        source.read(range.widened(processor_->margin()), input_);
        AudioBuffer output(input_.channels(), range);
        processor_->process(input_, output, stop);
        for (int channel = 0; channel < output.channels(); ++channel) {
            restoreFloor(channel, output);
        }
        return output;
    }

    /// The filter comes last, so that the noise profile and the reference still fit what the method gets.
    AudioBuffer denoisedAndFiltered(FrameRange range, const std::stop_token& stop)
    {
        const Frames leadIn =
            processor_->runsInOrder() ? 0 : std::min(highPass_->settlingFrames(), range.start);
        AudioBuffer output = denoised({range.start - leadIn, range.end}, stop);
        if (!processor_->runsInOrder()) {
            highPass_->restart();
        }
        highPass_->process(output);
        return partOf(output, range);
    }

    /// The same as a gain of floor + (1 - floor) * gain: what remains is the same noise, quieter.
    void restoreFloor(int channel, AudioBuffer& output) const
    {
        const auto original = input_.channel(channel, output.range());
        const auto result = output.channel(channel);
        for (std::size_t index = 0; index < result.size(); ++index) {
            result[index] += floor_ * (original[index] - result[index]);
        }
    }

    void crossfadeEdges(AudioBuffer& output) const
    {
        const EdgeFades fades(treated_, request_.input.frames(), request_.input.sampleRate());
        for (const FrameRange edge : {fades.in(), fades.out()}) {
            const FrameRange part = edge.within(output.range());
            const AudioBuffer untreated = request_.input.read(part);
            for (int channel = 0; channel < output.channels(); ++channel) {
                const auto original = untreated.channel(channel);
                const auto result = output.channel(channel, part);
                for (Frames index = 0; index < part.length(); ++index) {
                    result[index] += (1 - fades.at(part.start + index)) * (original[index] - result[index]);
                }
            }
        }
    }

    const RenderRequest& request_;
    const BlockStore* store_;
    std::unique_ptr<Processor> processor_;
    float floor_;
    FrameRange treated_;
    std::optional<HighPass> highPass_;
    AudioBuffer input_;
};

struct RenderedChunk {
    Frames start = 0;
    Audio audio;
};

} // namespace

std::unique_ptr<Processor> makeProcessorFor(const RenderRequest& request)
{
    static const Reference noReference;
    const Settings& settings = request.settings;
    const MethodContext context{request.input.sampleRate(), request.input.channels(), settings, request.noise,
                                request.reference ? request.reference.get() : &noReference};
    const bool separate = context.channels > 1 && settings.has(kLink) && !settings.isOn(kLink);
    return separate ? makeSeparateChannels(context) : settings.method().makeProcessor(context);
}

void render(const RenderRequest& request, const RenderPlan& plan, const Job& job, const ChunkSink& sink)
{
    const Audio& input = request.input;
    tbb::enumerable_thread_specific<ChunkWorker> workers(std::cref(request), plan.store);
    ChunkWorker& first = workers.local();
    const bool inOrder = first.processor().runsInOrder();

    // A method that runs in order would have to start over for each later request, so it does all at once.
    const RangeSet wanted = plan.wanted && !inOrder ? *plan.wanted : RangeSet({input.range()});
    ChunkQueue queue(input.range(), chunkLengthFor(input, first.processor().margin()), wanted);
    const auto total = static_cast<double>(queue.size());
    double delivered = 0;

    const auto take = [&](tbb::flow_control& flow) {
        throwIfStopped(job.stop);
        const auto chunk = queue.take(plan.focus && !inOrder ? plan.focus() : 0);
        if (!chunk) {
            flow.stop();
        }
        return chunk.value_or(FrameRange{});
    };
    const auto work = [&](FrameRange chunk) {
        return RenderedChunk{chunk.start, (inOrder ? first : workers.local()).run(chunk, job.stop)};
    };
    const auto deliver = [&](const RenderedChunk& chunk) {
        sink(chunk.start, chunk.audio);
        job.advance(++delivered / total);
    };

    using Mode = tbb::filter_mode;
    withThreads(job.threads, [&](int threads) {
        tbb::parallel_pipeline(2 * static_cast<std::size_t>(threads),
                               tbb::make_filter<void, FrameRange>(Mode::serial_in_order, take) &
                                   tbb::make_filter<FrameRange, RenderedChunk>(
                                       inOrder ? Mode::serial_in_order : Mode::parallel, work) &
                                   tbb::make_filter<RenderedChunk, void>(Mode::serial_in_order, deliver));
    });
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
