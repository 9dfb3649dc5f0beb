#include "core/dsp/learned/layer.h"

#include "core/base/job.h"

#include <limits>
#include <numeric>

namespace sordino::learned {
namespace {

constexpr float kAnyValue = std::numeric_limits<float>::lowest();

/// In a narrow layer, rounding the inputs costs more time than integers save.
bool suitsIntegers(LayerShape shape)
{
    constexpr int kLeastInputs = 96;
    constexpr int kLeastDepth = 192;
    return shape.positionTaps == 1 && shape.depth() >= kLeastDepth && shape.inputs >= kLeastInputs &&
           shape.inputs % QuantisedMatrix::kBlock == 0 && shape.outputs % QuantisedMatrix::kBlock == 0;
}

} // namespace

Layer::Layer(LayerShape shape, std::span<const float> weights, std::span<const float> bias)
    : shape_(shape), bias_(ceilDivide(shape.outputs, kColumnBlock) * kColumnBlock)
{
    std::copy(bias.begin(), bias.end(), bias_.begin());
    if (WinogradConvolution::suits(shape)) {
        winograd_.emplace(shape, weights);
    } else if (suitsIntegers(shape) && shape.timeTaps == 3) {
        denseWinograd_.emplace(shape, weights);
    } else if (suitsIntegers(shape)) {
        quantised_.emplace(shape.depth(), weights);
    } else {
        panels_ = panelsOf(shape.depth(), shape.outputs,
                           [&](int k, int output) { return weights[output * shape.depth() + k]; });
    }
}

void Layer::apply(const Rows& input, Input kind, Rows& output, const Rows* residual) const
{
    output.reshape(input.frames().widened(-reach()), input.width() / shape_.inputs * channels());
    applyTo(output.frames(), input, kind, output, residual);
}

void Layer::applyTo(IndexRange frames, const Rows& input, Input kind, Rows& output,
                    const Rows* residual) const
{
    const float least = kind == Input::Rectified ? 0 : kAnyValue;
    if (winograd_) {
        winograd_->apply(input, least, bias_, residual, frames, output);
    } else if (denseWinograd_) {
        denseWinograd_->apply(input, least, bias_, residual, frames, output);
    } else {
        multiplyDirectly(input, least, residual, frames, output);
    }
}

void Layer::addTo(Rows& values, Rows& spare) const
{
    if (winograd_) {
        // In place, a row is written while it is still in the cache from being read.
        const IndexRange frames = values.frames().widened(-reach());
        applyTo(frames, values, Input::Rectified, values, &values);
        values.narrowTo(frames);
    } else {
        apply(values, Input::Rectified, spare, &values);
        std::swap(values, spare);
    }
}

void Layer::multiplyDirectly(const Rows& input, float least, const Rows* residual, IndexRange frames,
                             Rows& output) const
{
    // A batch is small enough for the first-level cache. Its cells are laid out so that all that one output
    // depends on is contiguous, which makes the convolution a matrix product with overlapping rows.
    constexpr int kBatchCells = 48;
    const int positions = input.width() / shape_.inputs;
    const int padding = shape_.positionTaps / 2;
    const int batchFrames = padding > 0 ? 1 : std::max(kBatchCells / positions, 1);
    const int cellSize = shape_.timeTaps * shape_.inputs;
    const int run = shape_.timeTaps == 1 ? input.width() : shape_.inputs;
    const bool isLaidOut = shape_.depth() == shape_.inputs && least == kAnyValue;
    std::vector<float> cells(isLaidOut ? 0 : (batchFrames * positions + 2 * padding) * cellSize);
    std::vector<QuantisedMatrix::Pair> integers;

    for (FrameIndex first = frames.start; first < frames.end; first += batchFrames) {
        const IndexRange batch = IndexRange{first, first + batchFrames}.within(frames);
        for (FrameIndex frame = batch.start; frame < batch.end && !isLaidOut; ++frame) {
            for (int tap = 0; tap < shape_.timeTaps; ++tap) {
                spreadRuns(input[frame - reach() + tap * shape_.dilation], run, least,
                           &cells[((frame - first) * positions + padding) * cellSize + tap * shape_.inputs],
                           cellSize);
            }
        }
        const float* const left = isLaidOut ? input[first].data() : cells.data();
        const int rows = static_cast<int>(batch.length()) * positions;
        const Sums sums{output[first].data(), bias_.data(),
                        residual != nullptr ? (*residual)[first].data() : nullptr};
        if (quantised_) {
            quantised_->multiply(std::span(left, rows * cellSize), sums, integers);
        } else {
            multiply({.left = left,
                      .leftStride = cellSize,
                      .right = panels_.get(),
                      .sums = sums,
                      .rows = rows,
                      .columns = channels(),
                      .depth = shape_.depth(),
                      .upcoming = input.within(batch.shifted(batchFrames + reach()))});
        }
    }
}

int reachOf(const std::vector<Layer>& blocks)
{
    return std::accumulate(blocks.begin(), blocks.end(), 0,
                           [](int sum, const Layer& block) { return sum + block.reach(); });
}

void applyResidual(const std::vector<Layer>& blocks, Rows& values, Rows& spare, const std::stop_token& stop,
                   CarriedRows* carried)
{
    for (const Layer& block : blocks) {
        throwIfStopped(stop);
        if (carried != nullptr) {
            carried->join(values, 2 * block.reach());
        }
        block.addTo(values, spare);
    }
}

} // namespace sordino::learned
