#include "core/base/flush_to_zero.h"
#include "core/dsp/frame_kernels.h"
#include "core/dsp/frame_streams.h"
#include "tests/support/levels.h"
#include "tests/support/vector_targets.h"

#include <array>

namespace sordino::test {
namespace {

TEST(FftBatchFallback, GivesWhatTheUsualPlanDoesAndTheWayBack)
{
    constexpr int kSize = 60;
    const Samples noise = whiteNoise(1, FftBatch::kRows, kSize);
    std::vector<Complex> usual(FftBatch::kRows * kSize);
    std::vector<Complex> plain(usual.size());
    Samples back(noise.size());
    const auto rowsOf = [](auto& values) {
        std::array<decltype(values.data()), FftBatch::kRows> rows{};
        std::ranges::generate(rows,
                              [next = values.data()]() mutable { return std::exchange(next, next + kSize); });
        return rows;
    };
    FftBatch(kSize).forward(rowsOf(noise).data(), rowsOf(usual).data());
    const auto plan = FftBatch::rowByRowPlan(kSize);
    plan->forward(rowsOf(noise).data(), rowsOf(plain).data(), FftBatch::kRows);
    for (std::size_t index = 0; index < usual.size(); ++index) {
        EXPECT_LT(std::abs(usual[index] - plain[index]), 1e-4);
    }
    plan->inverse(rowsOf(plain).data(), rowsOf(back).data(), FftBatch::kRows);
    EXPECT_LT(largestDifference(scaled(back, 1.0 / kSize), noise), 1e-5);
}

/// Rows of noise whose seeds count up from `firstSeed`, and what an FftBatch makes of them.
struct TransformedRows {
    TransformedRows(int size, unsigned firstSeed, int wanted = FftBatch::kRows)
    {
        std::array<float*, FftBatch::kRows> from{};
        std::array<Complex*, FftBatch::kRows> bins{};
        std::array<float*, FftBatch::kRows> back{};
        FftBatch batch(size);
        for (int row = 0; row < FftBatch::kRows; ++row) {
            from[row] = (samples[row] = whiteNoise(1, 1, size, firstSeed + row)).data();
            bins[row] = (spectra[row] = std::vector<Complex>(batch.bins())).data();
            back[row] = (restored[row] = Samples(size)).data();
        }
        batch.forward(from.data(), bins.data(), wanted);
        batch.inverse(bins.data(), back.data(), wanted);
    }

    std::array<Samples, FftBatch::kRows> samples;
    std::array<std::vector<Complex>, FftBatch::kRows> spectra;
    std::array<Samples, FftBatch::kRows> restored;
};

double largestDistance(std::span<const Complex> a, std::span<const Complex> b)
{
    float largest = 0;
    for (std::size_t bin = 0; bin < a.size(); ++bin) {
        largest = std::max(largest, std::abs(a[bin] - b[bin]));
    }
    return largest;
}

void expectTheSingleTransform(int size, int wanted = FftBatch::kRows)
{
    const TransformedRows rows(size, 1, wanted);
    Fft single(size);
    std::vector<Complex> expected(single.bins());
    for (int row = 0; row < wanted; ++row) {
        single.forward(rows.samples[row], expected);
        ASSERT_LT(largestDistance(rows.spectra[row], expected), 2e-6 * std::sqrt(size)) << "size " << size;
        ASSERT_LT(largestDifference(scaled(rows.restored[row], 1.0 / size), rows.samples[row]), 2e-6);
    }
}

TEST(FftBatch, AgreesWithTheSingleTransformAtEveryVectorWidth)
{
    forEveryVectorTarget([] {
        for (const int size : {4, 6, 10, 18, 90, 250, 1152, 1800, 2048}) {
            expectTheSingleTransform(size);
        }
    });
}

TEST(FftBatch, TransformsAllWantedRowsOfAPartlyFilledBatch)
{
    forEveryVectorTarget([] {
        for (int wanted = 1; wanted < FftBatch::kRows; ++wanted) {
            expectTheSingleTransform(90, wanted);
        }
    });
}

TEST(FftBatch, ARowDependsNeitherOnItsPlaceNorOnItsNeighbours)
{
    forEveryVectorTarget([] {
        const TransformedRows first(360, FftBatch::kRows);
        const TransformedRows last(360, 1);
        EXPECT_EQ(first.spectra.front(), last.spectra.back());
        EXPECT_EQ(first.restored.front(), last.restored.back());
    });
}

TEST(FrameKernels, MatchPlainArithmeticAtEveryVectorWidth)
{
    // Not a multiple of any vector's width.
    constexpr int kCount = 37;
    const Samples a = whiteNoise(1, 1, kCount, 1);
    const Samples b = whiteNoise(1, 1, kCount, 2);
    std::vector<Complex> bins(kCount);
    std::ranges::transform(a, b, bins.begin(), [](float real, float other) { return Complex(real, other); });

    forEveryVectorTarget([&] {
        Samples products(kCount);
        Samples sums = b;
        Samples power = a;
        std::vector<Complex> scaledBins = bins;
        kernels::multiply(a, b.data(), products.data());
        kernels::addProducts(a, b.data(), sums.data());
        kernels::addPower(bins, 0.5F, power.data());
        kernels::scaleBins(scaledBins, b.data());
        for (int index = 0; index < kCount; ++index) {
            EXPECT_EQ(products[index], a[index] * b[index]);
            EXPECT_NEAR(sums[index], b[index] + a[index] * b[index], 1e-6);
            EXPECT_NEAR(power[index], a[index] + std::norm(bins[index]) / 2, 1e-6);
            EXPECT_EQ(scaledBins[index], bins[index] * b[index]);
        }
    });
}

class FrameStreams : public testing::TestWithParam<int> {
protected:
    static AudioBuffer noiseOf(int channels)
    {
        std::vector<Samples> all(channels);
        for (int channel = 0; channel < channels; ++channel) {
            all[channel] = whiteNoise(0.2, 1, 1000, channel + 1);
        }
        return audioOf(1000, all).read({0, 1000});
    }

    AudioBuffer input_ = noiseOf(GetParam());
    Stft stft_{{.length = 100, .hop = 25}};
    IndexRange frames_ = stft_.framing().touching(input_.range());
};

TEST_P(FrameStreams, ReadWhatTheStftAnalyses)
{
    Spectra expected(input_.channels(), stft_.bins());
    for (const int step : {1, 3}) {
        FrameReader reader(stft_, input_, frames_.end, step);
        for (FrameIndex frame = frames_.start; frame < frames_.end; frame += step) {
            const Spectra& read = reader.at(frame);
            stft_.analyze(input_, frame, expected);
            for (int channel = 0; channel < input_.channels(); ++channel) {
                ASSERT_LT(largestDistance(read.channel(channel), expected.channel(channel)), 1e-6);
            }
        }
    }
}

TEST_P(FrameStreams, RestoreTheInput)
{
    AudioBuffer output(input_.channels(), input_.range());
    FrameReader reader(stft_, input_, frames_.end);
    FrameWriter writer(stft_, output);
    for (FrameIndex frame = frames_.start; frame < frames_.end; ++frame) {
        writer.add(reader.at(frame), frame);
    }
    writer.finish();
    for (int channel = 0; channel < input_.channels(); ++channel) {
        EXPECT_GT(snrDb(input_.channel(channel), output.channel(channel)), 120);
    }
}

INSTANTIATE_TEST_SUITE_P(Channels, FrameStreams, testing::Values(1, 2, 3, 6, 8, 11));

#if defined(__x86_64__) || defined(__aarch64__)
TEST(FlushToZero, HoldsOnlyWhileItLives)
{
    const auto isSubnormalKept = [] {
        const volatile float least = std::numeric_limits<float>::min();
        const volatile float half = least / 2;
        return half != 0;
    };
    {
        const FlushToZero flushing;
        EXPECT_FALSE(isSubnormalKept());
    }
    EXPECT_TRUE(isSubnormalKept());
}
#endif

} // namespace
} // namespace sordino::test
