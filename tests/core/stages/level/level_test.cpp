#include "core/dsp/decibels.h"
#include "core/measure/loudness.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

/// Parts with a second of faint hiss before each, and after the last.
struct Turns {
    explicit Turns(std::initializer_list<Samples> parts)
    {
        Samples all = silence(1, kSceneRate);
        for (const Samples& part : parts) {
            ranges.push_back(FrameRange{0, std::ssize(part)}.shifted(std::ssize(all)));
            all = joined({all, part, silence(1, kSceneRate)});
        }
        before = audioOf(kSceneRate, {sum(all, whiteNoise(1e-4, 60, kSceneRate))});
        after = render(withStep(before, Settings(stageById("level"))));
    }

    double lufsOf(std::size_t turn) const { return integratedLufs(after.slice(ranges[turn]), 0).value(); }
    double changeDbIn(FrameRange range) const { return levelDb(after, range) - levelDb(before, range); }

    std::vector<FrameRange> ranges;
    Audio before;
    Audio after;
};

Samples quietSentence(int index)
{
    return scaled(sentence(index), amplitudeFromDecibels(-15));
}

TEST(Level, BringsVoicesTogetherAndTurnsNoPauseUp)
{
    const Turns turns({sentence(0), quietSentence(2), sentence(3), quietSentence(4)});
    for (const std::size_t turn : {1, 2, 3}) {
        EXPECT_NEAR(turns.lufsOf(turn), turns.lufsOf(0), 2) << turn;
    }
    for (const FrameRange turn : turns.ranges) {
        EXPECT_LT(turns.changeDbIn(FrameRange{turn.end, turn.end + kSceneRate}.widened(-kSceneRate / 4)),
                  0.1);
    }
}

TEST(Level, KeepsTheDynamicsWithinOneVoice)
{
    const Turns turns({fiveSentences()});
    const Samples before = samplesOf(turns.before);
    EXPECT_GT(snrDb(before, samplesOf(turns.after)), 15);
}

TEST(Level, LeavesMusicBetweenTalkAlone)
{
    const Samples music = joined({pluckedMelody(0.1, 5, kSceneRate), pluckedMelody(0.02, 5, kSceneRate, 2)});
    const Turns turns({sentence(0), music, quietSentence(2)});
    const FrameRange inside = turns.ranges[1].widened(-kSceneRate);
    EXPECT_EQ(largestDifference(samplesOf(turns.after, inside), samplesOf(turns.before, inside)), 0);
    EXPECT_GT(turns.changeDbIn(turns.ranges[2]), 10);
}

TEST(Level, SaysSoWhereThereIsNoTalk)
{
    const Audio music = audioOf(kSceneRate, {pluckedMelody(0.1, 8, kSceneRate)});
    const TreatedAudio treated = withStep(music, Settings(stageById("level")));
    EXPECT_TRUE(render(treated) == music);
    EXPECT_EQ(treated.warnings(), Messages{{MessageId::NoTalkToLevel}});
}

TEST(Level, TurnsNoPeakUpPastFullScale)
{
    Samples knocked = quietSentence(2);
    knocked[knocked.size() / 2] = 0.5F;
    const Turns turns({sentence(0), knocked});
    EXPECT_GT(turns.changeDbIn(turns.ranges[1]), 10);
    EXPECT_LT(peakDb(turns.after).value(), -0.99);
}

TEST(Level, DoesNotLiftTheNoiseBeforeTheFirstWord)
{
    for (int index = 0; index < 5; ++index) {
        const Samples words = joined({silence(0.3, kSceneRate), sentence(index)});
        const Audio before = audioOf(kSceneRate, {sum(words, fanNoise(0.002, 9, kSceneRate))});
        const Audio after = render(withStep(before, Settings(stageById("level"))));
        const FrameRange opening{0, kSceneRate / 5};
        EXPECT_LT(levelDb(after, opening), levelDb(before, opening) + 1) << index;
    }
}

TEST(Level, EvensOutTalkOverMusicWhereItIsSetToVoiceOnly)
{
    const Samples words = joined({sentence(0), silence(1, kSceneRate), quietSentence(2)});
    const Audio take = audioOf(kSceneRate, {sum(words, pluckedMelody(0.004, 15, kSceneRate))});
    const FrameRange quiet{take.frames() - std::ssize(sentence(2)), take.frames()};
    Treatment treatment = chainOf({"auto", "level"});
    const auto liftDb = [&] {
        const TreatedAudio treated = runChain({take, {}, {BlockStore(), Keeping::All}}, treatment);
        return levelDb(render(treated), quiet) - levelDb(treated.outputOf(0), quiet);
    };
    EXPECT_NEAR(liftDb(), 0, 0.1);
    setChosenModes(treatment.steps, {RangeSet({take.range()}), {}});
    EXPECT_GT(liftDb(), 10);
}

TEST(Level, DoesNotLiftAVoiceThatTheMethodTurnedDown)
{
    // The radio is heard alone in the reference, so that the method is sure to know it.
    const Samples rest = silence(1, kSceneRate);
    const Samples radio = scaled(sentence(2), 0.5);
    const Samples talk = joined({sentence(0), rest, scaled(radio, 0), rest, sentence(3)});
    const FrameRange between = FrameRange{0, std::ssize(radio)}.shifted(std::ssize(sentence(0)) + kSceneRate);
    const Mix mix(kSceneRate, {talk},
                  {sum(whiteNoise(1e-4, 30, kSceneRate),
                       joined({scaled(sentence(0), 0), rest, radio, silence(30, kSceneRate)}))});
    Treatment treatment = chainOf({"wiener-reference", "level"});
    treatment.steps[0].settings.set("reduction", "30").set("match", "false");
    const TreatedAudio treated = runChain(chainInputFor(mix), treatment);
    const double denoisedDb = levelDb(treated.outputOf(0), between);
    ASSERT_LT(denoisedDb, levelDb(mix.noisy, between) - 15);
    EXPECT_LT(levelDb(render(treated), between), denoisedDb + 1);
}

} // namespace
} // namespace sordino::test
