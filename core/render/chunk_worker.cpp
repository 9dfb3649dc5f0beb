#include "core/render/chunk_worker.h"

#include "core/audio/block_store.h"
#include "core/dsp/decibels.h"
#include "core/dsp/fade.h"
#include "core/dsp/flush_to_zero.h"
#include "core/dsp/offset.h"
#include "core/methods/common_parameters.h"
#include "core/reference/reference.h"

namespace sordino {
namespace {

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

} // namespace

ChunkWorker::ChunkWorker(const RenderRequest& request, const BlockStore* store, int threads,
                         const std::stop_token& stop)
    : request_(request), store_(store), processor_(makeProcessorFor(request, threads, stop)),
      floor_(static_cast<float>(amplitudeFromDecibels(-request.settings.number(kReduction)))),
      treated_(request.range.value_or(request.input.range()).within(request.input.range()))
{
    if (request.highPassHz != 0) {
        highPass_.emplace(request.highPassHz, request.input.sampleRate());
    }
}

Audio ChunkWorker::run(FrameRange chunk, const std::stop_token& stop)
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
    treated.append(store_ != nullptr ? store_->keep(std::move(output)) : makeMemoryBlock(std::move(output)));
    return input.slice(chunk).overwritten(part.start - chunk.start, treated);
}

AudioBuffer ChunkWorker::denoised(FrameRange range, const std::stop_token& stop)
{
    const Audio& source = request_.repaired ? *request_.repaired : request_.input;
    if (!methodHasWork(request_)) {
        return source.read(range);
    }
    source.read(range.widened(processor_->margin()), input_);
    continueOffset(source, input_);
    AudioBuffer output(input_.channels(), range);
    processor_->process(input_, output, stop);
    for (int channel = 0; channel < output.channels(); ++channel) {
        restoreFloor(channel, output);
    }
    return output;
}

/// The filter comes last, so that the noise profile and the reference still fit what the method gets.
AudioBuffer ChunkWorker::denoisedAndFiltered(FrameRange range, const std::stop_token& stop)
{
    const Frames leadIn = processor_->runsInOrder() ? 0 : std::min(highPass_->settlingFrames(), range.start);
    AudioBuffer output = denoised({range.start - leadIn, range.end}, stop);
    if (!processor_->runsInOrder()) {
        highPass_->restart();
    }
    highPass_->process(output);
    return partOf(output, range);
}

/// The same as a gain of floor + (1 - floor) * gain: what remains is the same noise, quieter.
void ChunkWorker::restoreFloor(int channel, AudioBuffer& output) const
{
    const auto original = input_.channel(channel, output.range());
    const auto result = output.channel(channel);
    for (std::size_t index = 0; index < result.size(); ++index) {
        result[index] += floor_ * (original[index] - result[index]);
    }
}

void ChunkWorker::crossfadeEdges(AudioBuffer& output) const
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

} // namespace sordino
