#include "core/dsp/conform.h"
#include "core/measure/loudness.h"
#include "core/measure/true_peak.h"
#include "tests/support/denoising.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

#include <numbers>

namespace sordino::test {
namespace {

Settings loudnessOf(const char* lufs)
{
    return Settings(stageById("loudness")).set("lufs", lufs);
}

TEST(Loudness, ReachesItsTargetUnderTheCeilingAsFfmpegMeasuresThem)
{
    const ScratchFolder folder;
    const Audio speech = audioOf(kSceneRate, {fiveSentences()});
    const Audio music = audioOf(44100, {pluckedMelody(0.02, 8, 44100),
                                        sum(pluckedMelody(0.01, 8, 44100, 2), whiteNoise(0.004, 8, 44100))});
    int count = 0;
    for (const Audio& sound : {speech, music}) {
        for (const char* const lufs : {"-14", "-23"}) {
            const Audio result = render(withStep(sound, loudnessOf(lufs).set("ceiling", "-3")));
            const MeasuredLoudness measured =
                loudnessByFfmpeg(saveWav(folder / (std::to_string(++count) + ".wav"), result));
            EXPECT_NEAR(measured.lufs, std::stod(lufs), 0.1) << count;
            EXPECT_LE(measured.truePeakDb, -3) << count;
        }
    }
}

TEST(Loudness, IsOnePlainGainWhereNoPeakIsTooHigh)
{
    const Samples speech = sentence(0);
    const TreatedAudio treated = withStep(audioOf(kSceneRate, {speech}), loudnessOf("-30"));
    EXPECT_GT(snrDb(scaled(speech, std::pow(10, treated.gainDb() / 20)), samplesOf(render(treated))), 90);
    EXPECT_EQ(treated.findings().front().size(), 1U);
}

TEST(Loudness, IsNotSetByOneWildSample)
{
    for (const float wild : {30.0F, 17000.0F, 1e9F}) {
        Samples speech = scaled(fiveSentences(), 0.3);
        speech[100] = wild;
        for (const Treatment& chain : {chainOf({"loudness"}), chainOf({"auto", "loudness"})}) {
            const Audio result =
                render(runChain({audioOf(kSceneRate, {speech}), {}, {BlockStore(), Keeping::All}}, chain));
            EXPECT_NEAR(integratedLufs(result.slice({kSceneRate, result.frames()}), 0).value(), -16, 1)
                << wild;
        }
    }
}

TEST(Loudness, LeavesRoomToneQuietUnlessSomebodySpeaksInIt)
{
    const Samples room = fanNoise(0.001, 60, kSceneRate);
    const TreatedAudio alone = withStep(audioOf(kSceneRate, {room}), loudnessOf("-16"));
    EXPECT_EQ(largestDifference(samplesOf(render(alone)), room), 0);
    EXPECT_EQ(alone.warnings(), Messages{{MessageId::OnlyRoomTone}});

    const Samples words =
        joined({silence(40, kSceneRate), scaled(sentence(1), 0.1), silence(20, kSceneRate)});
    EXPECT_GT(withStep(audioOf(kSceneRate, {sum(room, words)}), loudnessOf("-16")).gainDb(), 20);
}

TEST(Loudness, TurnsDownAheadOfAPeakAndNowhereElse)
{
    const Samples steady = tone(500, 0.1, 6, 16000);
    Samples knocked = steady;
    knocked[48'000] = 0.9F;
    const Audio result = render(withStep(audioOf(16000, {knocked}), loudnessOf("-16")));
    const double usual = levelDb(result, {8000, 16'000});
    EXPECT_LT(peakDb(result).value(), -1);
    EXPECT_LT(levelDb(result, {47'872, 47'968}), usual - 3);
    EXPECT_NEAR(levelDb(result, {46'400, 47'200}), usual, 0.01);
    EXPECT_NEAR(levelDb(result, {51'200, 52'000}), usual, 0.01);
}

TEST(Loudness, MeasuresOnlyTheRangeAndLeavesOutTheLfeChannel)
{
    const Samples note = joined({tone(1000, 0.5, 2, 16000), tone(1000, 0.05, 3, 16000)});
    constexpr std::uint64_t kCentreAndLfe = 0xC;
    const ChainInput input(audioOf(16000, {note, tone(60, 0.2, 5, 16000)}), {}, {BlockStore(), Keeping::All},
                           kCentreAndLfe);
    const FrameRange range{40'000, 80'000};
    const Audio result = render(runChain(input, {{{loudnessOf("-23")}}, range}));
    EXPECT_NEAR(integratedLufs(audioOf(16000, {samplesOf(result, range)}), 0).value(), -23, 0.1);
}

TEST(Loudness, SaysWhenItCannotBeReachedOrMeasured)
{
    const auto warningFor = [](const Samples& sound, const char* lufs) {
        return withStep(audioOf(kSceneRate, {sound}), loudnessOf(lufs)).warnings().at(0).id;
    };
    EXPECT_EQ(warningFor(sentence(0), "-5"), MessageId::LoudnessMissed);
    EXPECT_EQ(warningFor(tone(440, 0.1, 0.2, kSceneRate), "-16"), MessageId::LoudnessUnknown);
}

TEST(Loudness, IsNoPartOfWhatWasRemoved)
{
    const ChainInput input = chainInputFor(voiceInNoise());
    const TreatedAudio treated = runChain(input, chainOf({"wiener", "loudness"}));
    EXPECT_EQ(samplesOf(render(treated.beforeSettingLevel())),
              samplesOf(render(runChain(input, chainOf({"wiener"})))));
}

TEST(Loudness, CountsTheBackPairOfSevenPointOneLikeTheFront)
{
    const auto lufsIn = [](int channel, int channels, std::uint64_t speakers) {
        std::vector<Samples> all(channels, silence(1, 16000));
        all[channel] = tone(1000, 0.1, 1, 16000);
        return integratedLufs(audioOf(16000, all), speakers).value();
    };
    const double front = lufsIn(0, 8, 0x63F);
    EXPECT_NEAR(lufsIn(4, 8, 0x63F), front, 0.01);
    EXPECT_NEAR(lufsIn(6, 8, 0x63F), front + 1.5, 0.01);
    EXPECT_NEAR(lufsIn(4, 6, 0x3F), front + 1.5, 0.01);
}

TEST(TruePeak, LiesBetweenTheSamples)
{
    for (const double cyclesPerSample : {0.25, 0.125, 0.4}) {
        Samples wave(200);
        for (std::size_t index = 0; index < wave.size(); ++index) {
            wave[index] = static_cast<float>(
                std::cos(2 * std::numbers::pi * cyclesPerSample * (static_cast<double>(index) + 0.5)));
        }
        EXPECT_NEAR(truePeakOf(wave), 1, 0.003) << cyclesPerSample;
    }
}

TEST(Loudness, HoldsItsTargetAtTheLowestSampleRates)
{
    const ScratchFolder folder;
    for (const int rate : {1000, 2000, 4000, 7000}) {
        const Audio audio = audioOf(rate, {sum(voice(6, rate), pinkNoise(0.02, 6, rate))});
        const Audio result = render(withStep(audio, Settings(stageById("loudness")).set("lufs", "-23")));
        EXPECT_NEAR(
            loudnessByFfmpeg(saveWav(folder / "a.wav", conformed(result, 48000, 1, BlockStore()))).lufs, -23,
            0.15)
            << rate;
    }
}

} // namespace
} // namespace sordino::test
