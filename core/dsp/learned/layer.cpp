#include "core/dsp/learned/layer.h"

#include "core/base/job.h"

#include <limits>
#include <numeric>

namespace sordino::learned {
namespace {

/// In a narrow layer, rounding the inputs costs more time than integers save.
bool suitsIntegers(LayerShape shape)
{
    constexpr int kLeastInputs = 96;
    constexpr int kLeastDepth = 192;
    return shape.positionTaps == 1 && shape.depth() >= kLeastDepth && shape.inputs >= kLeastInputs &&
           shape.depth() % QuantisedMatrix::kBlock == 0 && shape.outputs % QuantisedMatrix::kBlock == 0;
}

} // namespace

Layer::Layer(LayerShape shape, std::span<const float> weights, std::span<const float> bias)
    : shape_(shape), bias_(ceilDivide(shape.outputs, kColumnBlock) * kColumnBlock)
{
    std::copy(bias.begin(), bias.end(), bias_.begin());
    if (WinogradConvolution::suits(shape)) {
        winograd_.emplace(shape, weights);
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
    const float least = kind == Input::Rectified ? 0 : std::numeric_limits<float>::lowest();
    if (winograd_) {
        winograd_->apply(input, least, bias_, residual, frames, output);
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
    // A tile is small enough for the first-level cache. Its cells are laid out so that all that one output
    // depends on is contiguous, which makes the convolution a matrix product with overlapping rows.
    constexpr int kTileCells = 4 * kRowBlock;
    const int positions = input.width() / shape_.inputs;
    const int tileFrames = std::max(kTileCells / positions, 1);
    const int cellSize = shape_.timeTaps * shape_.inputs;
    const int padding = shape_.positionTaps / 2;
    assert(tileFrames * positions % kRowBlock == 0 && (padding == 0 || tileFrames == 1));
    std::vector<float> cells((tileFrames * positions + 2 * padding) * cellSize);
    std::vector<float> sums(tileFrames * output.width());
    std::vector<QuantisedMatrix::Pair> integers;
    const std::vector<float> zeros(output.width());
    const int run = shape_.timeTaps == 1 ? input.width() : shape_.inputs;

    for (FrameIndex first = frames.start; first < frames.end; first += tileFrames) {
        const IndexRange tile = IndexRange{first, first + tileFrames}.within(frames);
        for (FrameIndex frame = tile.start; frame < tile.end; ++frame) {
            for (int tap = 0; tap < shape_.timeTaps; ++tap) {
                spreadRuns(input[frame - reach() + tap * shape_.dilation], run, least,
                           &cells[((frame - first) * positions + padding) * cellSize + tap * shape_.inputs],
                           cellSize);
            }
        }
        const auto rows = static_cast<int>(ceilDivide(tile.length() * positions, kRowBlock) * kRowBlock);
        if (quantised_) {
            quantised_->multiply(std::span(cells).first(rows * cellSize), sums.data(), integers);
        } else {
            multiply({.left = cells.data(),
                      .leftStride = cellSize,
                      .right = panels_.get(),
                      .sums = sums.data(),
                      .rows = rows,
                      .columns = channels(),
                      .depth = shape_.depth()});
        }
        for (FrameIndex frame = tile.start; frame < tile.end; ++frame) {
            addUp(&sums[(frame - first) * output.width()], bias_,
                  residual != nullptr ? (*residual)[frame].data() : zeros.data(), output[frame]);
        }
    }
}

int reachOf(const std::vector<Layer>& blocks)
{
    return std::accumulate(blocks.begin(), blocks.end(), 0,
                           [](int sum, const Layer& block) { return sum + block.reach(); });
}

void applyResidual(const std::vector<Layer>& blocks, Rows& values, Rows& spare, const std::stop_token& stop)
{
    for (const Layer& block : blocks) {
        throwIfStopped(stop);
        block.addTo(values, spare);
    }
}

} // namespace sordino::learned
