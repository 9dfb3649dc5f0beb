#include "core/dsp/dot_product.h"
#include "core/dsp/learned/attention.h"
#include "core/dsp/learned/kernels.h"
#include "tests/support/signals.h"
#include "tests/support/vector_targets.h"

#include <cmath>

namespace sordino::test {
namespace {

using learned::Layer;
using learned::LayerShape;

Samples randomValues(int count, unsigned seed)
{
    return whiteNoise(1, 1, count, seed);
}

Rows randomRows(IndexRange frames, int width)
{
    Rows rows;
    rows.reshape(frames, width);
    for (Frames frame = frames.start; frame < frames.end; ++frame) {
        const Samples values = randomValues(width, static_cast<unsigned>(frame + 100));
        std::copy(values.begin(), values.end(), rows[frame].begin());
    }
    return rows;
}

/// One output of a convolution of rectified input, by its definition.
double plainSum(LayerShape shape, std::span<const float> weights, const Rows& input, Frames frame,
                int position)
{
    double sum = 0;
    for (int k = 0; k < shape.depth(); ++k) {
        const int timeTap = k / shape.inputs % shape.timeTaps - shape.timeTaps / 2;
        const int positionTap = k / shape.inputs / shape.timeTaps - shape.positionTaps / 2;
        const int index = (position + positionTap) * shape.inputs + k % shape.inputs;
        if (0 <= index && index < input.width()) {
            sum += weights[k] * std::max(input[frame + timeTap * shape.dilation][index], 0.0F);
        }
    }
    return sum;
}

void expectThePlainSums(LayerShape shape, int positions, double tolerance = 1e-4)
{
    const Samples weights = randomValues(shape.outputs * shape.depth(), 1);
    const Samples bias = randomValues(shape.outputs, 2);
    const Layer layer(shape, weights, bias);
    const Rows input = randomRows({-3, 4}, positions * shape.inputs);
    Rows output;
    layer.apply(input, Layer::Input::Rectified, output);

    ASSERT_EQ(output.frames(), input.frames().widened(-layer.reach()));
    for (Frames frame = output.frames().start; frame < output.frames().end; ++frame) {
        for (int index = 0; index < positions * shape.outputs; ++index) {
            const int position = index / shape.outputs;
            const int channel = index % shape.outputs;
            const auto own = std::span(weights).subspan(channel * shape.depth());
            ASSERT_NEAR(output[frame][position * layer.channels() + channel],
                        bias[channel] + plainSum(shape, own, input, frame, position), tolerance);
        }
    }
}

TEST(LearnedLayer, ConvolvesAsDefinedAtEveryVectorWidth)
{
    forEveryVectorTarget([] {
        expectThePlainSums({.outputs = 32, .positionTaps = 3, .timeTaps = 3, .inputs = 5, .dilation = 2}, 48);
        expectThePlainSums({.outputs = 32, .positionTaps = 3, .timeTaps = 3, .inputs = 24, .dilation = 2},
                           96);
        expectThePlainSums({.outputs = 4, .positionTaps = 3, .inputs = 8}, 48);
        expectThePlainSums({.outputs = 40, .timeTaps = 3, .inputs = 7}, 1);
    });
}

TEST(LearnedLayer, AWideOneIsOffByNoMoreThanItsIntegersRounding)
{
    // The sums are of about 12.
    forEveryVectorTarget([] {
        for (const int dilation : {1, 2, 3}) {
            expectThePlainSums({.outputs = 64, .timeTaps = 3, .inputs = 96, .dilation = dilation}, 1, 0.02);
        }
    });
}

void expectTheSameBitsInEveryPart(LayerShape shape, int positions)
{
    const Layer layer(shape, randomValues(shape.outputs * shape.depth(), 1), randomValues(shape.outputs, 2));
    const auto resultFor = [&](IndexRange frames) {
        const Rows input = randomRows(frames.widened(layer.reach()), positions * shape.inputs);
        Rows output;
        layer.apply(input, Layer::Input::Rectified, output, &input);
        return output;
    };
    const Rows whole = resultFor({-101, 12});
    for (FrameIndex start = -5; start < 3; ++start) {
        for (FrameIndex end = start + 1; end < start + 7; ++end) {
            const Rows part = resultFor({start, end});
            for (FrameIndex frame = start; frame < end; ++frame) {
                ASSERT_TRUE(std::ranges::equal(part[frame], whole[frame])) << start << " " << end;
            }
        }
    }
}

TEST(LearnedLayer, GivesAFrameTheSameBitsWhereverTheInputStartsAndEnds)
{
    expectTheSameBitsInEveryPart(
        {.outputs = 16, .positionTaps = 3, .timeTaps = 3, .inputs = 16, .dilation = 2}, 48);
    expectTheSameBitsInEveryPart({.outputs = 96, .timeTaps = 3, .inputs = 96, .dilation = 3}, 1);
}

TEST(LearnedLayer, AddsItsResultInPlaceAsItDoesIntoOtherRows)
{
    for (const int dilation : {1, 2, 4}) {
        const LayerShape shape{
            .outputs = 16, .positionTaps = 3, .timeTaps = 3, .inputs = 16, .dilation = dilation};
        const Layer layer(shape, randomValues(shape.outputs * shape.depth(), 1),
                          randomValues(shape.outputs, 2));
        Rows values = randomRows({-7, 20}, 48 * shape.inputs);
        Rows expected;
        layer.apply(values, Layer::Input::Rectified, expected, &values);
        Rows spare;
        layer.addTo(values, spare);
        ASSERT_EQ(values.frames(), expected.frames());
        for (FrameIndex frame = values.frames().start; frame < values.frames().end; ++frame) {
            ASSERT_TRUE(std::ranges::equal(values[frame], expected[frame])) << dilation << " " << frame;
        }
    }
}

/// A row that equals a column gives the largest sum that integers must hold, and a lone value the largest
/// integer.
TEST(QuantisedMatrix, IsCloseToThePlainProductAtAnyLevelAndNeverOverflows)
{
    constexpr int kDepth = 768;
    constexpr int kColumns = 64;
    constexpr int kRows = 13;
    Samples weights = randomValues(kColumns * kDepth, 1);
    std::fill_n(weights.begin(), kDepth, 1.0F);
    Samples rows = randomValues(kRows * kDepth, 2);
    std::copy_n(weights.begin(), 2 * kDepth, rows.begin());
    std::fill_n(&rows[2 * kDepth], 2 * kDepth, 0.0F);
    rows[2 * kDepth + 5] = -1e6F;
    std::transform(&rows[4 * kDepth], &rows[5 * kDepth], &rows[4 * kDepth],
                   [](float x) { return x * 1e-9F; });
    forEveryVectorTarget([&] {
        Samples sums(kRows * kColumns);
        std::vector<learned::QuantisedMatrix::Pair> spare;
        learned::QuantisedMatrix(kDepth, weights).multiply(rows, {sums.data()}, spare);
        for (std::size_t index = 0; index < sums.size(); ++index) {
            const auto row = std::span<const float>(rows).subspan(index / kColumns * kDepth, kDepth);
            const auto column = std::span<const float>(weights).subspan(index % kColumns * kDepth, kDepth);
            const double largest =
                std::sqrt(dotProduct<double>(row, row) * dotProduct<double>(column, column));
            ASSERT_NEAR(sums[index], dotProduct<double>(row, column), 3e-4 * largest) << index;
        }
    });
}

/// A dense layer whose outputs from `first` on repeat its inputs. The others are zero.
Layer copyingLayer(int inputs, int outputs, int first)
{
    Samples weights(outputs * inputs);
    for (int input = 0; input < inputs; ++input) {
        weights[(first + input) * inputs + input] = 1;
    }
    return {{.outputs = outputs, .inputs = inputs}, weights, Samples(outputs)};
}

TEST(LearnedAttention, EachHeadDrawsOnTheDistanceThatItPrefers)
{
    using learned::Attention;
    constexpr int kWidth = Attention::kHeads * Attention::kHeadWidth;
    constexpr int kReach = 2;
    Attention attention{copyingLayer(kWidth, 3 * kWidth, 2 * kWidth), copyingLayer(kWidth, kWidth, 0),
                        Samples(Attention::kHeads * (2 * kReach + 1))};
    for (int head = 0; head < Attention::kHeads; ++head) {
        attention.distanceBias[head * (2 * kReach + 1) + head] = 50;
    }
    Rows input = randomRows({-3, 9}, kWidth);
    for (Frames frame = -3; frame < 9; ++frame) {
        std::ranges::transform(input[frame], input[frame].begin(),
                               [](float x) { return std::copysign(3.0F, x); });
    }
    forEveryVectorTarget([&] {
        Rows output;
        attention.apply(input, output);
        ASSERT_EQ(output.frames(), input.frames().widened(-kReach));
        for (Frames frame = -1; frame < 7; ++frame) {
            for (int channel = 0; channel < kWidth; ++channel) {
                const Frames preferred = frame - kReach + channel / Attention::kHeadWidth;
                ASSERT_NEAR(output[frame][channel], input[frame][channel] + input[preferred][channel] / 3,
                            1e-4);
            }
        }
    });
}

TEST(LearnedKernels, LogAndSigmoidMatchTheStandardLibrary)
{
    Samples logits;
    Samples powers;
    for (int step = -32; step < 32; ++step) {
        logits.push_back(static_cast<float>(step * step * step) / 100);
        powers.push_back(std::exp(2.0F * static_cast<float>(step)));
    }
    forEveryVectorTarget([&] {
        Samples shares = logits;
        Samples logs = powers;
        learned::takeSigmoid(shares);
        learned::takeLog(logs);
        for (std::size_t index = 0; index < logs.size(); ++index) {
            EXPECT_NEAR(shares[index], 1 / (1 + std::exp(-double{logits[index]})), 1e-6);
            EXPECT_NEAR(logs[index], std::log(powers[index]), 2e-5);
        }
    });
}

} // namespace
} // namespace sordino::test
