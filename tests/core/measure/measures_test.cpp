#include "core/measure/pause_measures.h"
#include "core/stages/stage_list.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

TEST(Measures, SnrCountsAChangeOfLevelAndSiSdrDoesNot)
{
    const Samples clean = tone(400, 0.5, 1, 8000);
    const Samples noisy = sum(clean, tone(1000, 0.05, 1, 8000));
    EXPECT_NEAR(snrDb(clean, noisy), 20, 1e-3);

    const Likeness halved = likenessOf(clean, scaled(noisy, 0.5));
    EXPECT_NEAR(halved.snrDb(), -10 * std::log10(0.25 + 0.0025), 1e-3);
    EXPECT_NEAR(halved.siSdrDb(), 20, 1e-3);
    EXPECT_NEAR(halved.keptLevelDb(), -6.02, 0.01);
}

TEST(Measures, StayFiniteForSilenceAndForAPerfectMatch)
{
    const Samples clean = tone(400, 0.5, 1, 8000);
    const Samples nothing = silence(1, 8000);
    for (const Likeness& likeness : {likenessOf(clean, clean), likenessOf(nothing, clean),
                                     likenessOf(clean, nothing), likenessOf(nothing, nothing)}) {
        EXPECT_TRUE(std::isfinite(likeness.snrDb() + likeness.siSdrDb() + likeness.keptLevelDb()));
    }
    EXPECT_LT(likenessOf(clean, nothing).siSdrDb(), -100);
}

TEST(Measures, RecordingsCountEveryChannel)
{
    const Samples clean = tone(400, 0.5, 10, 8000);
    const Mix mix(8000, {clean, clean}, {silence(10, 8000), tone(1000, 0.05, 10, 8000)});
    EXPECT_NEAR(likenessOf(mix.clean, mix.noisy).snrDb(), 23.01, 0.01);
}

TEST(Measures, SegmentalSnrIsAMeanOfLimitedDecibelsWithoutSilence)
{
    const Samples clean = joined({tone(400, 0.5, 3, 8000), silence(1, 8000)});
    const Samples noise = joined({tone(1000, 0.5, 1, 8000), silence(1, 8000), tone(1000, 0.05, 2, 8000)});
    const Mix mix(8000, {clean}, {noise});
    EXPECT_NEAR(segmentalSnrDb(mix.clean, mix.noisy), (0 + 35 + 20) / 3.0, 0.01);
}

TEST(Measures, LoudOverPauseComparesThePassagesOfTheCleanSignal)
{
    const Mix mix(8000, {joined({tone(400, 0.1, 1, 8000), tone(400, 0.5, 1, 8000), silence(1.5, 8000)})},
                  {tone(1000, 0.005, 3.5, 8000)});
    const LoudAndPause passages = findLoudAndPause(mix.clean);
    EXPECT_EQ(passages.pause, mix.during(2.5, 3));
    EXPECT_NEAR(loudOverPauseDb(mix.noisy, passages), 40, 0.01);
}

TEST(Measures, MusicalNoiseTellsSubtractionFromTurningDown)
{
    const Mix mix(16000, {silence(3, 16000)}, {whiteNoise(0.03, 3, 16000)});
    const std::vector pauses{mix.during(1, 3)};
    const Audio quieter = audioOf(16000, {scaled(samplesOf(mix.noisy), 0.1)});
    EXPECT_NEAR(musicalNoise(mix.noisy, quieter, pauses).value(), 0, 1e-3);
    EXPECT_GT(musicalNoise(mix.noisy, denoise(mix, Settings(methodById("subtraction"))), pauses).value(), 1);
    EXPECT_FALSE(musicalNoise(mix.noisy, quieter, {mix.during(1, 1.05)}));
    EXPECT_FALSE(musicalNoise(mix.clean, quieter, pauses));
}

} // namespace
} // namespace sordino::test
