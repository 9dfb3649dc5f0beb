#include "core/stages/denoise/learned/learned_gain.h"

#include "core/base/job.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"
#include "tests/support/vector_targets.h"

namespace sordino::test {
namespace {

using learned::Hints;
using learned::LearnedGain;

/// A profile whose power for each sample runs in a straight line from 0 Hz to half the rate.
NoiseTrack slopedNoise(int sampleRate, double atZero, double atTop)
{
    constexpr int kSteps = 4096;
    PowerDensity density;
    for (int step = 0; step <= kSteps; ++step) {
        density.push_back(static_cast<float>(std::lerp(atZero, atTop, 1.0 * step / kSteps) * 2 / sampleRate));
    }
    return NoiseTrack(NoiseProfile{sampleRate, {density}});
}

Audio nextPart(LearnedGain& model, const Audio& audio, Hints hints, FrameRange range,
               const learned::Weights& weights = learned::voiceWeights(), const std::stop_token& stop = {})
{
    AudioBuffer output(audio.channels(), range);
    model.process(weights, hints, audio.read(range.widened(model.margin(weights))), output, stop);
    return {audio.sampleRate(), output};
}

Audio throughModel(const Audio& audio, const NoiseTrack& noise, Hints hints, FrameRange range,
                   const learned::Weights& weights = learned::voiceWeights())
{
    LearnedGain model(audio.sampleRate(), audio.channels(), noise);
    return nextPart(model, audio, hints, range, weights);
}

/// resources/model/training/reference.py wrote these files.
void expectTheTrainingCodesOutput(const std::string& name, Hints hints, const learned::Weights& weights)
{
    const std::filesystem::path folder = SORDINO_MODEL_REFERENCE;
    const Audio input = load(folder / "input.flac");
    const Audio expected = load(folder / (name + ".flac"));
    const Audio result =
        throughModel(input, slopedNoise(48000, 1.2e-4, 0.8e-4), hints, input.range(), weights);
    for (const int channel : {0, 1}) {
        EXPECT_GT(snrDb(samplesOf(expected, channel), samplesOf(result, channel)), 80) << name;
    }
}

TEST(LearnedGain, MatchesTheTrainingCodeAtEveryVectorWidth)
{
    forEveryVectorTarget([] { expectTheTrainingCodesOutput("voice-found", {}, learned::voiceWeights()); });
}

TEST(LearnedGain, MatchesTheTrainingCodeWithHints)
{
    expectTheTrainingCodesOutput("voice-marked-less-room", {.noiseIsMarked = true, .lessRoom = 1},
                                 learned::voiceWeights());
    expectTheTrainingCodesOutput("sounds-marked", {.noiseIsMarked = true}, learned::soundsWeights());
}

TEST(LearnedGain, AnyPartEqualsTheUnbrokenPassBitForBit)
{
    const Mix mix = voiceInNoise(3, 8000);
    const NoiseTrack noise = slopedNoise(8000, 1e-3, 1e-3);
    const Audio whole = throughModel(mix.noisy, noise, {}, mix.noisy.range());
    for (const Frames start : {16'000, 16'001, 16'159, 16'160, 16'319}) {
        const FrameRange part{start, start + 2 * (start % 1000) + 1};
        EXPECT_EQ(
            largestDifference(samplesOf(throughModel(mix.noisy, noise, {}, part)), samplesOf(whole, part)), 0)
            << start;
    }
}

TEST(LearnedGain, PartsInARowEqualTheUnbrokenPassBitForBit)
{
    const Audio input = voiceInNoise(8, 8000).noisy;
    const NoiseTrack noise = slopedNoise(8000, 1e-3, 1e-3);
    // They touch, overlap, are tiny, leave a gap and go back.
    const std::vector<FrameRange> parts{{0, 9000},        {9000, 9400},     {9400, 9401},
                                        {9401, 40'123},   {39'000, 45'000}, {45'700, 50'000},
                                        {60'000, 62'000}, {30'000, 70'000}};
    for (const auto* const weights : {&learned::voiceWeights(), &learned::soundsWeights()}) {
        const Audio whole = throughModel(input, noise, {}, input.range(), *weights);
        LearnedGain model(8000, 1, noise);
        for (const FrameRange part : parts) {
            const Audio result = nextPart(model, input, {}, part, *weights);
            EXPECT_EQ(largestDifference(samplesOf(result), samplesOf(whole, part)), 0) << part.start;
        }
    }
}

TEST(LearnedGain, DoesNotGoOnFromOtherSoundOtherHintsOrACancelledCall)
{
    const Audio input = voiceInNoise(3, 8000).noisy;
    const Audio other = input.overwritten(15'000, audioOf(8000, {tone(440, 0.5, 0.1, 8000)}));
    const NoiseTrack noise = slopedNoise(8000, 1e-3, 1e-3);
    const FrameRange first{0, 20'000};
    const FrameRange second{20'000, 30'000};
    const Samples expected = samplesOf(throughModel(input, noise, {}, second));
    LearnedGain model(8000, 1, noise);

    nextPart(model, other, {}, first);
    EXPECT_EQ(samplesOf(nextPart(model, input, {}, second)), expected);

    nextPart(model, input, {.lessRoom = 1}, first);
    EXPECT_EQ(samplesOf(nextPart(model, input, {}, second)), expected);

    nextPart(model, input, {}, first);
    std::stop_source source;
    source.request_stop();
    EXPECT_THROW(nextPart(model, input, {}, {35'000, 36'000}, learned::voiceWeights(), source.get_token()),
                 Cancelled);
    EXPECT_EQ(samplesOf(nextPart(model, input, {}, second)), expected);
}

TEST(LearnedGain, KeepsNothingOfTheModelThatRanBefore)
{
    const Audio input = voiceInNoise(3, 8000).noisy;
    const NoiseTrack noise = slopedNoise(8000, 1e-4, 1e-4);
    LearnedGain model(8000, 1, noise);
    for (const auto* const weights :
         {&learned::voiceWeights(), &learned::soundsWeights(), &learned::voiceWeights()}) {
        EXPECT_EQ(samplesOf(nextPart(model, input, {}, input.range(), *weights)),
                  samplesOf(throughModel(input, noise, {}, input.range(), *weights)));
    }
}

TEST(LearnedGain, FollowsNoiseThatHasRisenAboveItsProfile)
{
    const Mix mix = voiceInNoise(2, 16000, 10);
    const double tenDbLow = std::pow(10, levelDb(samplesOf(mix.noise)) / 10 - 1);
    const Audio result =
        throughModel(mix.noisy, slopedNoise(16000, tenDbLow, tenDbLow), {}, mix.noisy.range());
    EXPECT_GT(snrImprovementDb(mix, result, mix.during(1, 3)), 5);
    EXPECT_LT(levelDb(result, mix.during(3.3, 3.9)), levelDb(mix.noisy, mix.during(3.3, 3.9)) - 12);
}

TEST(LearnedGain, LeavesACleanVoiceAlone)
{
    const Audio clean = voiceInNoise().clean;
    EXPECT_GT(snrDb(samplesOf(clean), samplesOf(throughModel(clean, {}, {}, clean.range()))), 40);
}

TEST(LearnedGain, KeepsUltrasoundAndRemovesTheNoiseAroundIt)
{
    const Mix mix(192'000, {tone(45'000, 0.1, 1, 192'000)}, {whiteNoise(0.01, 1, 192'000)});
    const Audio result = throughModel(mix.noisy, slopedNoise(192'000, 1e-4, 1e-4), {.noiseIsMarked = true},
                                      mix.noisy.range(), learned::soundsWeights());
    EXPECT_NEAR(keptLevelDb(samplesOf(mix.clean), samplesOf(result)), 0, 0.1);
    EXPECT_GT(snrImprovementDb(mix, result, mix.during(0.2, 0.8)), 12);
}

TEST(LearnedGain, StaysFiniteAtExtremeLevelsAndRates)
{
    for (const int sampleRate : {1000, 11'025, 768'000}) {
        for (const double level : {1e-20, 1e4}) {
            const Audio audio = audioOf(sampleRate, {whiteNoise(level, 0.1, sampleRate)});
            EXPECT_TRUE(allFinite(throughModel(audio, slopedNoise(sampleRate, 0, 1e8), {}, audio.range())))
                << sampleRate << " Hz at " << level;
        }
    }
}

} // namespace
} // namespace sordino::test
