// The suite of faults for the stages that by default act on talk alone. Its voices are real ones.
#include "core/dsp/conform.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

class EveryTalkStage : public testing::TestWithParam<std::string_view> {
protected:
    static TreatedAudio treated(const Audio& audio)
    {
        return withStep(audio, Settings(stageById(GetParam())));
    }

    /// Two voices that lie 14 dB apart.
    const Samples talk = samplesOf(inFaintHiss(joined({scaled(sentence(0), 2), silence(0.7, kSceneRate),
                                                       scaled(sentence(2), 0.4), scaled(sentence(1), 2)}))
                                       .noisy);
    const Audio take = audioOf(kSceneRate, {talk});
};

INSTANTIATE_TEST_SUITE_P(Faults, EveryTalkStage, testing::Values("level"),
                         [](const auto& info) { return std::string(info.param); });

TEST_P(EveryTalkStage, GivesTheSameSamplesForAnyThreadsWithNoSeam)
{
    const StepRequest request{take, {}, Settings(stageById(GetParam()))};
    const Samples single = samplesOf(rendered(request, 1));
    EXPECT_LT(snrDb(talk, single), 40);
    EXPECT_EQ(largestDifference(samplesOf(rendered(request, 5)), single), 0);
    EXPECT_LT(largestDifference(inOnePiece(request.run()), single), 1e-4);
}

TEST_P(EveryTalkStage, KeepsEqualInvertedPannedAndSilentChannelsSo)
{
    for (const double factor : {1.0, -1.0, 0.25, 0.0}) {
        const Audio result = render(treated(audioOf(kSceneRate, {talk, scaled(talk, factor)})));
        EXPECT_LT(snrDb(talk, samplesOf(result)), 40) << factor;
        EXPECT_LT(largestDifference(scaled(samplesOf(result, 0), factor), samplesOf(result, 1)), 1e-6)
            << factor;
    }
}

TEST_P(EveryTalkStage, LeavesUnselectedAudioAndMusicBitForBit)
{
    const FrameRange selected{Frames{2} * kSceneRate, Frames{12} * kSceneRate};
    const Audio result = rendered({take, {}, Settings(stageById(GetParam())), selected});
    EXPECT_LT(snrDb(samplesOf(take, selected), samplesOf(result, selected)), 40);
    EXPECT_TRUE(samplesOf(result.overwritten(selected.start, take.slice(selected))) == talk);

    const Samples music = joined({pluckedMelody(0.1, 5, kSceneRate), pluckedMelody(0.02, 5, kSceneRate)});
    EXPECT_TRUE(samplesOf(render(treated(audioOf(kSceneRate, {music})))) == music);
}

TEST_P(EveryTalkStage, WorksAtEverySampleRateAndKeepsAnyLength)
{
    for (const int rate : {8000, 44100, 96000}) {
        const Audio input = conformed(take, rate, 1, BlockStore());
        const Audio result = render(treated(input));
        EXPECT_TRUE(allFinite(result)) << rate;
        EXPECT_LT(snrDb(samplesOf(input), samplesOf(result)), 60) << rate;
    }
    for (const Frames length : {0, 1, 639, 641, 40'001}) {
        EXPECT_EQ(render(treated(take.slice({0, length}))).frames(), length);
    }
}

} // namespace
} // namespace sordino::test
