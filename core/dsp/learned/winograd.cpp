#include "core/dsp/learned/winograd.h"

#include "core/dsp/learned/winograd_kernels.h"

#include <array>

namespace sordino::learned {

/// Works out two frames that lie one dilation apart from the last four that it was given.
class WinogradConvolution::FramePair {
public:
    FramePair(const WinogradConvolution& convolution, int groups, int channels)
        : panels_(convolution.panels_), groups_(groups), inputs_(convolution.shape_.inputs),
          channels_(channels), spare_(alignedZeros<float>(4 * groups * inputs_))
    {
        std::ranges::generate(given_, [&] { return alignedZeros<float>(kPlanes * groups * inputs_); });
        std::ranges::generate(results_, [&] { return alignedZeros<float>(kPlanes * groups * channels); });
    }

    /// A frame that `input` lacks leaves stale values, which affect only the outputs within reach of it.
    void give(const Rows& input, FrameIndex frame, float least)
    {
        std::rotate(given_.begin(), given_.begin() + 1, given_.end());
        if (input.frames().contains(frame)) {
            transformGroups(input[frame], inputs_, least, given_.back().get());
        }
    }

    /// `upcoming` holds the two rows that will be given next.
    void convolve(const std::array<std::span<const float>, 2>& upcoming)
    {
        constexpr int kPlanesPerRow = kPlanes / 2;
        for (int plane = 0; plane < kPlanes; ++plane) {
            const auto frame = [&](int index) { return &given_.at(index)[plane * groups_ * inputs_]; };
            const auto weights = [&](int index) { return panels_[plane * kAlongTime.size() + index].get(); };
            const auto result = [&](int index) { return &results_.at(index)[plane * groups_ * channels_]; };
            const auto row = upcoming.at(plane / kPlanesPerRow);
            const std::size_t share = row.size() / kPlanesPerRow;
            convolvePlane({.frames = {frame(0), frame(1), frame(2), frame(3)},
                           .weights = {weights(0), weights(1), weights(2), weights(3)},
                           .results = {result(0), result(1)},
                           .spare = spare_.get(),
                           .groups = groups_,
                           .inputs = inputs_,
                           .outputs = channels_,
                           .upcoming = row.subspan(plane % kPlanesPerRow * share, share)});
        }
    }

    /// The planes of the first or the second frame.
    const float* result(int index) const { return results_.at(index).get(); }

private:
    const std::vector<Aligned<float>>& panels_;
    int groups_;
    int inputs_;
    int channels_;
    Aligned<float> spare_;
    std::array<Aligned<float>, 4> given_;
    std::array<Aligned<float>, 2> results_;
};

bool WinogradConvolution::suits(LayerShape shape)
{
    return shape.positionTaps == 3 && shape.timeTaps == 3 && shape.inputs % kChannelBlock == 0;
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
    const int groups = input.width() / shape_.inputs / kGroupPositions;
    assert(input.width() == groups * kGroupPositions * shape_.inputs);
    FramePair pair(*this, groups, static_cast<int>(bias.size()));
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
            pair.convolve({input.within({first + 3 * step, first + 3 * step + 1}),
                           input.within({first + 4 * step, first + 4 * step + 1})});
            for (const int index : {0, 1}) {
                if (const FrameIndex frame = first + index * step; frames.contains(frame)) {
                    restoreGroups(pair.result(index), bias,
                                  residual != nullptr ? (*residual)[frame].data() : zeros.data(),
                                  output[frame]);
                }
            }
        }
    }
}

} // namespace sordino::learned
