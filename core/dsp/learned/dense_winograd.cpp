#include "core/dsp/learned/dense_winograd.h"

#include "core/dsp/learned/winograd_kernels.h"

namespace sordino::learned {
namespace {

/// The first frames of the pairs that hold `frames`. A pair's frames lie `dilation` apart, on a grid from the
/// start of the recording, so a frame has the same partner in every chunk.
std::vector<FrameIndex> pairsHolding(IndexRange frames, int dilation)
{
    std::vector<FrameIndex> firsts;
    for (FrameIndex frame = frames.start - dilation; frame < frames.end; ++frame) {
        if (floorDivide(frame, dilation) % 2 == 0 &&
            (frames.contains(frame) || frames.contains(frame + dilation))) {
            firsts.push_back(frame);
        }
    }
    return firsts;
}

} // namespace

DenseWinograd::DenseWinograd(LayerShape shape, std::span<const float> weights) : shape_(shape)
{
    std::vector<float> mixed(shape.outputs * shape.inputs);
    for (const TapShares& shares : kAlongTime) {
        for (int output = 0; output < shape.outputs; ++output) {
            const auto taps = weights.subspan(output * shape.depth());
            for (int input = 0; input < shape.inputs; ++input) {
                mixed[output * shape.inputs + input] =
                    static_cast<float>(shares[0] * taps[input] + shares[1] * taps[shape.inputs + input] +
                                       shares[2] * taps[2 * shape.inputs + input]);
            }
        }
        matrices_.emplace_back(shape.inputs, mixed);
    }
}

void DenseWinograd::apply(const Rows& input, float least, std::span<const float> bias, const Rows* residual,
                          IndexRange frames, Rows& output) const
{
    // A batch is small enough for the second-level cache, beside the weights.
    constexpr int kBatchPairs = 48;
    const int step = shape_.dilation;
    const int mixedStride = kBatchPairs * shape_.inputs;
    const int productStride = kBatchPairs * shape_.outputs;
    const auto mixed = alignedUncleared<float>(kTimeProducts * mixedStride);
    const auto products = alignedUncleared<float>(kTimeProducts * productStride);
    std::vector<QuantisedMatrix::Pair> integers;
    const std::vector<float> zeros(std::max(shape_.inputs, shape_.outputs));
    // A missing frame reads as zeros, which affects only the outputs within reach of it.
    const auto rowOf = [&](const Rows* rows, FrameIndex frame) {
        return rows != nullptr && rows->frames().contains(frame) ? (*rows)[frame].data() : zeros.data();
    };

    const std::vector<FrameIndex> firsts = pairsHolding(frames, step);
    for (std::size_t done = 0; done < firsts.size(); done += kBatchPairs) {
        const auto pairs = static_cast<int>(std::min<std::size_t>(firsts.size() - done, kBatchPairs));
        for (int pair = 0; pair < pairs; ++pair) {
            const auto row = [&](int steps) { return rowOf(&input, firsts[done + pair] + steps * step); };
            transformFrames({row(-1), row(0), row(1), row(2)}, shape_.inputs, least,
                            &mixed[pair * shape_.inputs], mixedStride);
        }
        for (int product = 0; product < kTimeProducts; ++product) {
            matrices_[product].multiply(std::span(&mixed[product * mixedStride], pairs * shape_.inputs),
                                        {&products[product * productStride]}, integers);
        }
        for (int pair = 0; pair < pairs; ++pair) {
            for (const int index : {0, 1}) {
                if (const FrameIndex frame = firsts[done + pair] + index * step; frames.contains(frame)) {
                    restoreFrame(&products[pair * shape_.outputs], productStride, index, bias.data(),
                                 rowOf(residual, frame), output[frame]);
                }
            }
        }
    }
}

} // namespace sordino::learned
