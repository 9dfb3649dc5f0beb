// The suite of faults for the stages that by default act on talk alone. Its voices are real ones.
#include "core/dsp/conform.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include "core/dsp/decibels.h"
#include "tests/core/stages/every_stage.h"
#include "tests/support/voice_faults.h"
#include <gtest/gtest.h>

namespace sordino::test {
namespace {

std::vector<std::string_view> idsOfTalkStages()
{
    std::vector<std::string_view> ids{"level"};
    for (const Stage& stage : allStages()) {
        if (finishesAVoice(stage)) {
            ids.push_back(stage.id);
        }
    }
    return ids;
}

class EveryTalkStage : public testing::TestWithParam<std::string_view> {
protected:
    static TreatedAudio treated(const Audio& audio)
    {
        return withStep(audio, Settings(stageById(GetParam())));
    }

    static Samples withItsFault(const Samples& voice)
    {
        const std::string_view id = GetParam();
        return id == "deess"       ? sum(voice, harshSibilants(voice, kSceneRate))
               : id == "deplosive" ? sum(voice, pops(voice, kSceneRate))
               : id == "mouth"     ? sum(voice, scaled(mouthClicks(ClickKind::Ringing, voice, kSceneRate), 2))
               : id == "tone"      ? withToneFault(ToneFault::Muffled, voice, kSceneRate)
               : id == "breaths"   ? joined({silence(0.2, kSceneRate), breath(0.012, 0.5, kSceneRate), voice,
                                             silence(0.1, kSceneRate), breath(0.008, 0.4, kSceneRate),
                                             silence(0.1, kSceneRate)})
                                   : voice;
    }

    /// Two voices that lie 14 dB apart.
    const Samples talk = samplesOf(
        inFaintHiss(joined({scaled(withItsFault(sentence(0)), 2), silence(0.7, kSceneRate),
                            scaled(withItsFault(sentence(2)), 0.4), scaled(withItsFault(sentence(1)), 2)}))
            .noisy);
    const Audio take = audioOf(kSceneRate, {talk});
};

INSTANTIATE_TEST_SUITE_P(Faults, EveryTalkStage, testing::ValuesIn(idsOfTalkStages()),
                         [](const auto& info) { return std::string(info.param); });

TEST_P(EveryTalkStage, GivesTheSameSamplesForAnyThreadsWithNoSeam)
{
    const StepRequest request{take, {}, Settings(stageById(GetParam()))};
    const Samples single = samplesOf(rendered(request, 1));
    EXPECT_LT(snrDb(talk, single), 40);
    EXPECT_EQ(largestDifference(samplesOf(rendered(request, 5)), single), 0);
    // A repair mends each fault whole, in the section where it starts.
    if (const TreatedAudio chain = request.run(); !chain.planOf(0).makeProcessor()->sections()) {
        EXPECT_LT(largestDifference(inOnePiece(chain), single), 1e-4);
    }
}

TEST_P(EveryTalkStage, DoesTheSameToAVoice30DbQuieterOrWithAnOffset)
{
    const Samples result = samplesOf(render(treated(take)));
    const double factor = amplitudeFromDecibels(-30);
    const Samples quiet = samplesOf(render(treated(audioOf(kSceneRate, {scaled(talk, factor)}))));
    EXPECT_GT(snrDb(result, scaled(quiet, 1 / factor)), snrDb(talk, result) + 20);
    const Samples offset(talk.size(), 0.05F);
    const Samples shifted = samplesOf(render(treated(audioOf(kSceneRate, {sum(talk, offset)}))));
    // The reading has an offset of its own, which is part of the larger one.
    const auto audible = [](const Samples& sound) {
        return filtered(sound, kSceneRate, [](double hz) { return hz < 30 ? -100.0 : 0.0; });
    };
    EXPECT_GT(snrDb(audible(result), audible(sum(shifted, scaled(offset, -1)))), snrDb(talk, result) + 6);
}

TEST_P(EveryTalkStage, LeavesSilenceSilent)
{
    const Samples nothing = silence(3, kSceneRate);
    EXPECT_TRUE(samplesOf(render(treated(audioOf(kSceneRate, {nothing})))) == nothing);
    EXPECT_TRUE(allFinite(render(treated(audioOf(kSceneRate, {joined({nothing, sentence(1), nothing})})))));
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
    // At 8 kHz there are no s-sounds.
    for (const int rate : {GetParam() == "deess" ? 12'000 : 8000, 44100, 96000}) {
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
