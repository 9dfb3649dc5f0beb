#include "core/chain/draft.h"

#include "core/document/preset.h"
#include "core/dsp/peak_magnitude.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

/// A loud and a quiet talker with a pause between them, in hiss and hum.
class Drafting : public testing::Test {
protected:
    Drafting()
    {
        const auto podcast = everydayPresets().front();
        treatment.steps = podcast.steps;
        treatment.add(Settings(stageById("dehum")));
    }

    static Audio twoTalkers()
    {
        const Samples talk = joined({fiveSentences(), silence(3, kSceneRate), scaled(fiveSentences(), 0.3)});
        const double seconds = secondsIn(std::ssize(talk), kSceneRate);
        return audioOf(kSceneRate, {sum(sum(talk, whiteNoise(0.001, seconds, kSceneRate)),
                                        mainsHum(50, 0.002, seconds, kSceneRate))});
    }

    static FrameRange secondFrom(double start)
    {
        return FrameRange{0, kSceneRate}.shifted(framesIn(start, kSceneRate));
    }

    ChainInput input{twoTalkers(), {}, {BlockStore(), Keeping::All}};
    Treatment treatment;
};

TEST_F(Drafting, SoundsLikeTheResultInWordsAndInPauses)
{
    ASSERT_TRUE(Draft::suits(treatment, input.audio()));
    const Draft draft(input, treatment, nullptr, {});
    const TreatedAudio exact = runChain(input, treatment);
    EXPECT_NEAR(draft.gainDb(), exact.gainDb(), 1.5);
    for (const double start : {0.0, 4.0, 12.0, 32.0, 40.0, 47.0}) {
        const Samples wanted = samplesOf(exact.resultIn(secondFrom(start), {}));
        const Samples drafted = samplesOf(draft.partIn(secondFrom(start), {}).result);
        EXPECT_GT(snrDb(wanted, drafted), 10) << start;
        EXPECT_LE(peakMagnitude<float>(drafted), 0.9F) << start;
    }
    EXPECT_NEAR(levelDb(samplesOf(draft.partIn(secondFrom(25.8), {}).result)),
                levelDb(samplesOf(exact.resultIn(secondFrom(25.8), {}))), 3);
}

TEST_F(Drafting, FollowsAChangeAtOnceAndItsLoudnessWhenAsked)
{
    const Draft first(input, treatment, nullptr, {});
    treatment.steps.back().settings.set("lufs", "-26");
    treatment.set(Settings(*treatment.method()).set("reduction", "10"));
    std::erase_if(treatment.steps, [](const Step& each) { return each.stage().id == "level"; });
    const Draft second(input, treatment, &first, {});
    EXPECT_DOUBLE_EQ(second.gainDb(), first.gainDb() - 10);
    const auto pauseDbOf = [](const Draft& draft) {
        return levelDb(samplesOf(draft.partIn(secondFrom(25.8), {}).beforeSettingLevel));
    };
    EXPECT_NEAR(pauseDbOf(second), pauseDbOf(first) + 10, 2);

    ASSERT_TRUE(second.isLoudnessOutdated());
    const Draft measured = second.measuredAgain({});
    EXPECT_FALSE(measured.isLoudnessOutdated());
    EXPECT_EQ(measured.gainDb(), Draft(input, treatment, nullptr, {}).gainDb());
}

TEST_F(Drafting, LeavesWhatIsOutsideTheRange)
{
    treatment.range = FrameRange{secondFrom(5).start, input.audio().frames()};
    const Draft draft(input, treatment, nullptr, {});
    const Samples both = samplesOf(draft.partIn({secondFrom(4).start, secondFrom(5).end}, {}).result);
    EXPECT_EQ(Samples(both.begin(), both.begin() + kSceneRate), samplesOf(input.audio(), secondFrom(4)));
    EXPECT_GT(levelDb(std::span(both).last(kSceneRate)), levelDb(input.audio(), secondFrom(5)) + 3);
}

} // namespace
} // namespace sordino::test
