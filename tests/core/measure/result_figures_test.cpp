#include "core/dsp/decibels.h"
#include "core/io/csv.h"
#include "core/measure/loudness.h"
#include "core/measure/pause_measures.h"
#include "core/measure/result_figures.h"
#include "core/stages/stage_list.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

class Figures : public testing::Test {
protected:
    ResultFigures judge(const Audio& result) const
    {
        ResultFigures figures = estimatedFigures({mix.noisy, result, noise});
        measureSnrs(mix.clean, mix.noisy, result, figures);
        return figures;
    }

    Mix mix = voiceInNoise(4);
    NoiseEstimate noise = estimateNoise(mix.noisy, {mix.during(0, 1)});
};

TEST_F(Figures, TurningEverythingDownRemovesNoiseAndSignalAlike)
{
    const ResultFigures figures = judge(audioOf(16000, {scaled(samplesOf(mix.noisy), 0.5)}));
    EXPECT_NEAR(figures.noiseRemovedDb.value(), 6.02, 0.01);
    EXPECT_NEAR(figures.signalLostPercent.value(), 25, 0.01);
    EXPECT_NEAR(figures.musicalNoise.value(), 0, 0.001);
}

TEST_F(Figures, TheEndsOfWordsInFoundPausesAreNoMusicalNoise)
{
    Samples words = silence(1, 16000);
    for (unsigned seed = 0; seed < 6; ++seed) {
        words = joined({words, voice(1, 16000), whiteNoise(0.004, 0.08, 16000, seed), silence(0.8, 16000)});
    }
    const Samples hiss = whiteNoise(0.01, static_cast<double>(words.size()) / 16000, 16000, 9);
    const Audio noisy = audioOf(16000, {sum(words, hiss)});
    const NoiseEstimate found = estimateNoise(noisy, {});
    ASSERT_EQ(found.source, NoiseEstimate::Source::Pauses);
    const Audio quieter = audioOf(16000, {sum(words, scaled(hiss, 0.1))});
    EXPECT_GT(musicalNoise(noisy, quieter, found.listened).value(), 1);
    EXPECT_NEAR(estimatedFigures({noisy, quieter, found}).musicalNoise.value(), 0, 0.1);
}

TEST_F(Figures, TheEstimatesFollowWhatTheCleanSignalShows)
{
    // Channels share their gain, so two faint ones that differ by the clean signal show what it does to that.
    constexpr double kFaint = 1e-4;
    const Samples clean = samplesOf(mix.clean);
    const Samples faintNoise = scaled(samplesOf(mix.noise), kFaint);
    const Mix probed(16000, {clean, scaled(clean, kFaint), scaled(clean, 2 * kFaint)},
                     {samplesOf(mix.noise), faintNoise, faintNoise});
    double lostBefore = 0;
    for (const char* strength : {"1", "2", "4"}) {
        const Audio both = denoise(probed, Settings(methodById("subtraction")).set("alpha", strength));
        const Audio result = audioOf(16000, {samplesOf(both)});
        const ResultFigures figures = judge(result);
        const FrameRange pause = mix.during(5.2, 6);
        EXPECT_NEAR(figures.noiseRemovedDb.value(), levelDb(mix.noisy, pause) - levelDb(result, pause), 0.7);
        EXPECT_NEAR(figures.snrImprovementDb.value(), snrImprovementDb(mix, result, mix.noisy.range()), 1e-3);

        const Samples probe = sum(samplesOf(both, 2), scaled(samplesOf(both, 1), -1));
        const double lost = figures.signalLostPercent.value();
        EXPECT_NEAR(decibelsFromPower(lost / 100), -snrDb(clean, scaled(probe, 1 / kFaint)), 1.5) << strength;
        EXPECT_GT(lost, std::exchange(lostBefore, lost));
    }
}

TEST_F(Figures, WhatCannotBeMeasuredIsMissing)
{
    const Audio silent = audioOf(16000, {silence(2, 16000)});
    const ResultFigures figures = estimatedFigures({silent, silent, estimateNoise(silent, {})});
    EXPECT_FALSE(figures.noiseRemovedDb || figures.signalLostPercent || figures.musicalNoise ||
                 figures.snrImprovementDb);
    EXPECT_EQ(loudnessChangeDb(silent, silent), 0);
}

TEST_F(Figures, LoudnessFollowsAGainButNotQuieterPauses)
{
    EXPECT_NEAR(loudnessChangeDb(mix.noisy, audioOf(16000, {scaled(samplesOf(mix.noisy), 0.5)})), -6.02,
                0.01);
    const Audio gated = mix.clean.overwritten(16'000, mix.noisy.slice(mix.during(1, 5)));
    EXPECT_NEAR(loudnessChangeDb(mix.noisy, gated), 0, 0.1);
    const Audio slow = voiceInNoise(2, 1000).noisy;
    EXPECT_NEAR(loudnessChangeDb(slow, audioOf(1000, {scaled(samplesOf(slow), 0.5)})), -6.02, 0.01);
}

TEST(Csv, KeepsTextAsTextAndNumbersAsNumbers)
{
    using Number = std::optional<double>;
    using std::string;
    EXPECT_EQ(csvText({{string("=1+1"), string("a \"b\", c"), string(" -x")},
                       {Number(-1.5), Number(), Number(1e-9)}}),
              "\xEF\xBB\xBF\"'=1+1\",\"a \"\"b\"\", c\",\"' -x\"\r\n-1.5,,0\r\n");
}

} // namespace
} // namespace sordino::test
