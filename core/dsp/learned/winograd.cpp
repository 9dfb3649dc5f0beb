#include "core/dsp/learned/winograd.h"

#include <array>

namespace sordino::learned {
namespace {

using TapShares = std::array<double, 3>;

/// The matrices G of F(4, 3) and F(2, 3): each product's share of the three taps.
constexpr std::array<TapShares, kTilePlanes> kAlongPositions{{{1 / 4.0, 0, 0},
                                                              {-1 / 6.0, -1 / 6.0, -1 / 6.0},
                                                              {-1 / 6.0, 1 / 6.0, -1 / 6.0},
                                                              {1 / 24.0, 1 / 12.0, 1 / 6.0},
                                                              {1 / 24.0, -1 / 12.0, 1 / 6.0},
                                                              {0, 0, 1}}};
constexpr std::array<TapShares, 4> kAlongTime{{{1, 0, 0}, {0.5, 0.5, 0.5}, {0.5, -0.5, 0.5}, {0, 0, 1}}};

} // namespace

/// Works out two frames that lie one dilation apart from the last four that it was given.
class WinogradConvolution::FramePair {
public:
    FramePair(const WinogradConvolution& convolution, int tiles, int channels)
        : panels_(convolution.panels_), tiles_(tiles), inputs_(convolution.shape_.inputs), channels_(channels)
    {
        std::ranges::generate(given_, [&] { return alignedZeros<float>(kTilePlanes * tiles * inputs_); });
        std::ranges::generate(mixed_, [&] { return alignedZeros<float>(tiles * inputs_); });
        std::ranges::generate(results_, [&] { return alignedZeros<float>(kTilePlanes * tiles * channels); });
    }

    /// A frame that `input` lacks spoils only the results that have it in their reach.
    void give(const Rows& input, FrameIndex frame, float least)
    {
        std::rotate(given_.begin(), given_.begin() + 1, given_.end());
        if (input.frames().contains(frame)) {
            transformTiles(input[frame], inputs_, least, given_.back().get());
        }
    }

    void convolve()
    {
        const std::size_t given = tiles_ * inputs_;
        const std::size_t made = tiles_ * channels_;
        for (int plane = 0; plane < kTilePlanes; ++plane) {
            const auto frame = [&](int index) { return &given_.at(index)[plane * given]; };
            const std::array sums{&results_[0][plane * made], &results_[1][plane * made]};
            const auto product = [&](int index, int result) {
                return MatrixProduct{.left = mixed_.at(index).get(),
                                     .leftStride = inputs_,
                                     .right = panels_[plane * kAlongTime.size() + index].get(),
                                     .sums = sums.at(result),
                                     .rows = tiles_,
                                     .columns = channels_,
                                     .depth = inputs_};
            };
            transformFrames({frame(0), frame(1), frame(2), frame(3)},
                            {mixed_[0].get(), mixed_[1].get(), mixed_[2].get(), mixed_[3].get()}, given);
            multiply(product(1, 0));
            multiply(product(2, 1));
            takeSumAndDifference(sums[0], sums[1], made);
            accumulate(product(0, 0));
            accumulate(product(3, 1));
        }
    }

    /// The planes of the first or the second frame.
    const float* result(int index) const { return results_.at(index).get(); }

private:
    const std::vector<Aligned<float>>& panels_;
    int tiles_;
    int inputs_;
    int channels_;
    std::array<Aligned<float>, 4> given_;
    std::array<Aligned<float>, 4> mixed_;
    std::array<Aligned<float>, 2> results_;
};

bool WinogradConvolution::suits(LayerShape shape)
{
    return shape.positionTaps == 3 && shape.timeTaps == 3 && shape.inputs % kTileChannelBlock == 0;
}

WinogradConvolution::WinogradConvolution(LayerShape shape, std::span<const float> weights) : shape_(shape)
{
    for (const TapShares& positions : kAlongPositions) {
        for (const TapShares& times : kAlongTime) {
            panels_.push_back(panelsOf(shape.inputs, shape.outputs, [&](int input, int output) {
                double sum = 0;
                for (int tap = 0; tap < 9; ++tap) {
                    sum += positions.at(tap / 3) * times.at(tap % 3) *
                           weights[output * shape.depth() + tap * shape.inputs + input];
                }
                return static_cast<float>(sum);
            }));
        }
    }
}

void WinogradConvolution::apply(const Rows& input, float least, std::span<const float> bias,
                                const Rows* residual, IndexRange frames, Rows& output) const
{
    const int tiles = input.width() / shape_.inputs / kTilePositions;
    assert(tiles % kRowBlock == 0);
    FramePair pair(*this, tiles, static_cast<int>(bias.size()));
    const std::vector<float> zeros(output.width());
    const FrameIndex step = shape_.dilation;

    // Pairs lie on a grid from the start of the recording, so a frame has the same partner in every chunk.
    const FrameIndex gridStart = floorDivide(frames.start, 2 * step) * 2 * step;
    for (FrameIndex start = gridStart; start < gridStart + step; ++start) {
        pair.give(input, start - step, least);
        pair.give(input, start, least);
        for (FrameIndex first = start; first < frames.end; first += 2 * step) {
            pair.give(input, first + step, least);
            pair.give(input, first + 2 * step, least);
            pair.convolve();
            for (const int index : {0, 1}) {
                if (const FrameIndex frame = first + index * step; frames.contains(frame)) {
                    restoreTiles(pair.result(index), bias,
                                 residual != nullptr ? (*residual)[frame].data() : zeros.data(),
                                 output[frame]);
                }
            }
        }
    }
}

} // namespace sordino::learned
