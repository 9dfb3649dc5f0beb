#include "core/dsp/learned/attention.h"

#include "core/dsp/dot_product.h"
#include "core/dsp/learned/kernels.h"

#include <cmath>
#include <numeric>

namespace sordino::learned {
namespace {

constexpr int kAllHeadsWidth = Attention::kHeads * Attention::kHeadWidth;

Rows withUnitPower(const Rows& input)
{
    constexpr float kLeastPower = 1e-4F;
    Rows scaled;
    scaled.reshape(input.frames(), input.width());
    for (FrameIndex frame = input.frames().start; frame < input.frames().end; ++frame) {
        const float power =
            dotProduct<float, float>(input[frame], input[frame]) / static_cast<float>(input.width());
        const float gain = 1 / std::sqrt(power + kLeastPower);
        std::ranges::transform(input[frame], scaled[frame].begin(),
                               [=](float value) { return gain * value; });
    }
    return scaled;
}

/// The keys as [channel][frame], so that a query meets many frames in one vector. They carry the scores'
/// scale.
std::vector<float> keysAlongTime(const Rows& projected, int stride)
{
    const float scale = 1 / std::sqrt(float{Attention::kHeadWidth});
    const IndexRange frames = projected.frames();
    std::vector<float> keys(kAllHeadsWidth * stride);
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        for (int channel = 0; channel < kAllHeadsWidth; ++channel) {
            keys[channel * stride + frame - frames.start] =
                scale * projected[frame][kAllHeadsWidth + channel];
        }
    }
    return keys;
}

/// The first `count` of `scores` become weights that add up to one.
void takeSoftmax(std::span<float> scores, int count)
{
    const auto used = scores.first(count);
    const float highest = std::ranges::max(used);
    std::ranges::transform(scores, scores.begin(), [=](float score) { return score - highest; });
    takeExp(scores);
    const float share = 1 / std::reduce(used.begin(), used.end());
    std::ranges::transform(used, used.begin(), [=](float weight) { return share * weight; });
}

} // namespace

void Attention::apply(const Rows& input, Rows& output) const
{
    Rows projected;
    project.apply(withUnitPower(input), Layer::Input::AsItIs, projected);
    // The scores are padded to whole vectors, and so read keys beyond the last frame.
    const int stride = static_cast<int>(input.frames().length()) + kWeightedBlock;
    const std::vector<float> keys = keysAlongTime(projected, stride);
    const int window = 2 * reach() + 1;
    std::vector<float> scores(ceilDivide(window, kWeightedBlock) * kWeightedBlock);

    Rows drawn;
    drawn.reshape(input.frames().widened(-reach()), kAllHeadsWidth);
    for (FrameIndex frame = drawn.frames().start; frame < drawn.frames().end; ++frame) {
        const FrameIndex first = frame - reach();
        std::ranges::fill(drawn[frame], 0.0F);
        for (int head = 0; head < kHeads; ++head) {
            const int channel = head * kHeadWidth;
            std::copy_n(&distanceBias[head * window], window, scores.begin());
            addWeightedRows(projected[frame].subspan(channel, kHeadWidth),
                            &keys[channel * stride + first - input.frames().start], stride, scores);
            takeSoftmax(scores, window);
            addWeightedRows(std::span(scores).first(window), &projected[first][2 * kAllHeadsWidth + channel],
                            projected.width(), drawn[frame].subspan(channel, kHeadWidth));
        }
    }
    merge.apply(drawn, Layer::Input::AsItIs, output, &input);
}

} // namespace sordino::learned
