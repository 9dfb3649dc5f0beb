#include "core/dsp/banded_matrix.h"
#include "core/dsp/burg.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/quantile.h"
#include "core/dsp/sliding.h"
#include "tests/support/signals.h"
#include "tests/support/vector_targets.h"

namespace sordino::test {
namespace {

Samples gaussianValues(int count, unsigned seed)
{
    return whiteNoise(1, count, 1, seed);
}

TEST(DotProduct, IsThePlainSumAtEveryLength)
{
    forEveryVectorTarget([] {
        for (int count = 1; count < 150; ++count) {
            const Samples a = gaussianValues(count, 1);
            const Samples b = gaussianValues(count + 3, 2);
            const std::vector<double> exactA(a.begin(), a.end());
            const std::vector<double> exactB(b.begin(), b.end());
            const double plain = std::inner_product(exactA.begin(), exactA.end(), exactB.begin(), 0.0);
            ASSERT_NEAR((dotProduct<double, double>(exactA, exactB)), plain, 1e-12) << count;
            ASSERT_NEAR((dotProduct<double, float>(a, b)), plain, 1e-12) << count;
            ASSERT_NEAR((dotProduct<float, float>(a, b)), plain, 1e-4) << count;
        }
    });
}

TEST(DotProduct, SlidesAlongTheSamples)
{
    forEveryVectorTarget([] {
        for (int count = 1; count < 50; ++count) {
            const Samples taps = gaussianValues(1 + count % 7, 1);
            const Samples samples = gaussianValues(count + count % 7, 2);
            Samples products(count);
            slidingDotProducts(taps, samples, products);
            for (int index = 0; index < count; ++index) {
                ASSERT_NEAR(products[index],
                            std::inner_product(taps.begin(), taps.end(), &samples[index], 0.0), 1e-5);
            }
        }
    });
}

TEST(BandedMatrix, SolvesItsEquationsAtEveryBandwidth)
{
    constexpr int kSize = 37;
    const Samples solution = gaussianValues(kSize, 1);
    const auto valueAt = [](int row, int column) {
        return row == column ? 30 : std::cos(row * column + row + column);
    };
    forEveryVectorTarget([&] {
        for (int bandwidth = 0; bandwidth <= kSize; ++bandwidth) {
            BandedMatrix matrix(kSize, bandwidth);
            std::vector<double> values(kSize);
            for (int row = 0; row < kSize; ++row) {
                for (int column = std::max(row - bandwidth, 0); column <= row; ++column) {
                    matrix.at(row, column) = valueAt(row, column);
                    values[row] += valueAt(row, column) * solution[column];
                    values[column] += row != column ? valueAt(row, column) * solution[row] : 0;
                }
            }
            matrix.factor();
            matrix.solve(values);
            for (int row = 0; row < kSize; ++row) {
                ASSERT_NEAR(values[row], solution[row], 1e-12) << bandwidth;
            }
        }
    });
}

TEST(Burg, FindsTheFilterThatMadeTheSoundAtAnyLevel)
{
    const std::vector<double> filter{1, -1.6, 0.9, 0, 0, 0};
    Samples sound = gaussianValues(40'003, 1);
    for (std::size_t index = 2; index < sound.size(); ++index) {
        sound[index] -= static_cast<float>(filter[1] * sound[index - 1] + filter[2] * sound[index - 2]);
    }
    forEveryVectorTarget([&] {
        for (const double level : {1e-25, 1.0, 1e25}) {
            const Samples atLevel = scaled(sound, level);
            BurgFit fit;
            fit.fit({std::span(atLevel).first(9001), std::span(atLevel).last(30'000)}, 5);
            for (std::size_t lag = 0; lag < filter.size(); ++lag) {
                EXPECT_NEAR(fit.filter().at(lag), filter[lag], 0.03);
            }
            EXPECT_NEAR(fit.errorPower() / (level * level), 1, 0.03);
        }
    });
}

TEST(Sliding, ExtremesAreThoseOfEachWindow)
{
    const Samples values = gaussianValues(41, 1);
    for (int reach = 0; reach < 50; ++reach) {
        ASSERT_EQ(slidingMaximum(values, reach), sliding(values, reach, std::ranges::max)) << reach;
        ASSERT_EQ(slidingMinimum(values, reach), sliding(values, reach, std::ranges::min)) << reach;
    }
}

TEST(Quantile, TheRoughOneIsWithinItsBound)
{
    for (unsigned seed = 1; seed < 40; ++seed) {
        const Samples values = scaled(gaussianValues(static_cast<int>(17 * seed), seed), std::pow(0.3, seed));
        Samples magnitudes(values.size());
        std::ranges::transform(values, magnitudes.begin(), [](float each) { return std::abs(each); });
        EXPECT_NEAR(roughQuantileOfMagnitudes(values, 0.75) / quantile(magnitudes, 0.75), 1, 0.004);
    }
    EXPECT_EQ(roughQuantileOfMagnitudes(Samples(9), 0.75), 0);
}

} // namespace
} // namespace sordino::test
