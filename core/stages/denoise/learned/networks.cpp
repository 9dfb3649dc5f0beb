#include "core/stages/denoise/learned/networks.h"

#include "core/base/job.h"
#include "core/base/pairwise.h"
#include "core/dsp/learned/kernels.h"
#include "core/dsp/learned/layout.h"

namespace sordino::learned {
namespace {

using enum Layer::Input;

/// Unfolds kFold channels of a head, from `firstChannel` on, into sigmoid(sign * logit) for each band. It
/// sets the rows of `shares` that `logits` has.
void unfoldShares(const Rows& logits, int firstChannel, float sign, Rows& shares)
{
    const int positions = logits.width() / kColumnBlock;
    for (FrameIndex frame = logits.frames().start; frame < logits.frames().end; ++frame) {
        const auto source = logits[frame];
        const auto row = shares[frame];
        for (int position = 0; position < positions; ++position) {
            for (int neighbour = 0; neighbour < kFold; ++neighbour) {
                row[position * kFold + neighbour] =
                    sign * source[position * kColumnBlock + firstChannel + neighbour];
            }
        }
        takeSigmoid(row);
    }
}

} // namespace

int BandNetwork::reach(const Weights::Band& layers)
{
    int frames = layers.stem.reach() + reachOf(layers.encoder);
    for (const Weights::Exchange& exchange : layers.exchanges) {
        frames += reachOf(exchange.context) + reachOf(exchange.decoder);
        for (const Attention& attention : exchange.attention) {
            frames += attention.reach();
        }
    }
    return frames;
}

void BandNetwork::run(const Weights::Band& layers, Hints hints, IndexRange frames,
                      const std::stop_token& stop)
{
    carried_.startRun(features().frames().start > frames.start - reach(layers));
    carried_.join(features(), 2 * layers.stem.reach());
    layers.stem.apply(features(), AsItIs, local_);
    addPlace(layers.place, hints);
    applyResidual(layers.encoder, local_, spare_, stop, &carried_);
    for (const Weights::Exchange& exchange : layers.exchanges) {
        summarise(exchange, &exchange == &layers.exchanges.front(), stop);
        steerBands(exchange, stop);
    }
    layers.head.apply(local_, Rectified, narrow_);
    gains_.slideTo(frames, kBands);
    unfoldShares(narrow_, 0, 1, gains_);
    finalSummary_.slideTo({frames.start, summary_.frames().end}, summary_.width());
    finalSummary_.overwriteWith(summary_);
}

/// Adds a positional embedding, which depends on the hints, to every frame.
void BandNetwork::addPlace(const Layer& place, Hints hints)
{
    Rows flags;
    flags.reshape({0, 1}, 2);
    flags[0][0] = hints.noiseIsMarked ? 1 : 0;
    flags[0][1] = hints.lessRoom;
    place.apply(flags, AsItIs, spare_);
    for (FrameIndex frame = local_.frames().start; frame < local_.frames().end; ++frame) {
        transformPairwise(local_[frame], spare_[0], local_[frame].begin(), std::plus());
    }
}

void BandNetwork::summarise(const Weights::Exchange& exchange, bool isFirst, const std::stop_token& stop)
{
    exchange.squeeze.apply(local_, Rectified, narrow_);
    if (!isFirst) {
        // The bands lag behind the summary by the last decoder's reach.
        carried_.join(summary_, summary_.frames().end - local_.frames().end);
    }
    exchange.gather.apply(narrow_, AsItIs, spareSummary_, isFirst ? nullptr : &summary_);
    std::swap(summary_, spareSummary_);
    applyResidual(exchange.context, summary_, spareSummary_, stop, &carried_);
    for (const Attention& attention : exchange.attention) {
        carried_.join(summary_, 2 * attention.reach());
        attention.apply(summary_, spareSummary_);
        std::swap(summary_, spareSummary_);
    }
}

void BandNetwork::steerBands(const Weights::Exchange& exchange, const std::stop_token& stop)
{
    exchange.scatter.apply(summary_, Rectified, narrow_);
    const IndexRange frames = narrow_.frames();
    carried_.join(local_, local_.frames().end - frames.end);
    local_.narrowTo(frames);
    // A few frames at a time, so that the gated values stay in the cache.
    constexpr FrameIndex kGatedFrames = 16;
    for (FrameIndex first = frames.start; first < frames.end; first += kGatedFrames) {
        const IndexRange part = IndexRange{first, first + kGatedFrames}.within(frames);
        spare_.reshape(part, local_.width());
        exchange.gate.applyTo(part, narrow_, AsItIs, spare_);
        for (FrameIndex frame = part.start; frame < part.end; ++frame) {
            applyGates(local_[frame].data(), spare_[frame]);
        }
        exchange.expand.applyTo(part, narrow_, AsItIs, local_, &spare_);
    }
    applyResidual(exchange.decoder, local_, spare_, stop, &carried_);
}

int FineNetwork::reach(const Weights::Fine& layers)
{
    return layers.stem.reach() + reachOf(layers.blocks);
}

void FineNetwork::run(const Weights::Fine& layers, const Rows& summary, const std::stop_token& stop)
{
    layers.stem.apply(features(), AsItIs, local_);
    steerBy(layers, summary);
    applyResidual(layers.blocks, local_, spare_, stop);
    layers.head.apply(local_, Rectified, spare_);
    drop_.reshape(spare_.frames(), kFineBins);
    restore_.reshape(spare_.frames(), kFineBins);
    unfoldShares(spare_, 0, -1, drop_);
    unfoldShares(spare_, kFold, 1, restore_);
}

void FineNetwork::steerBy(const Weights::Fine& layers, const Rows& summary)
{
    layers.steer.apply(summary, Rectified, steering_);
    for (FrameIndex frame = local_.frames().start; frame < local_.frames().end; ++frame) {
        addUp(local_[frame].data(), steering_[2 * frame], layers.place.data(), local_[frame]);
    }
}

} // namespace sordino::learned
