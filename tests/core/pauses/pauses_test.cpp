#include "core/pauses/long_pauses.h"
#include "core/pauses/track_gaps.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gmock/gmock.h>

namespace sordino::test {
namespace {

std::vector<FrameRange> cutsIn(const Samples& clean, double longestSeconds)
{
    const Audio audio = inFaintHiss(clean).noisy;
    return cutsToShorten(talkPausesIn(audio, ContentMap(audio)), framesIn(longestSeconds, kSceneRate));
}

TEST(LongPauses, AreCutFromTheirMiddleAndShortOnesStay)
{
    const Samples first = joined({sentence(0), silence(0.3, kSceneRate), sentence(1)});
    const Samples clean = joined({first, silence(5, kSceneRate), sentence(2)});
    const std::vector<FrameRange> cuts = cutsIn(clean, 1);
    ASSERT_EQ(cuts.size(), 1);
    EXPECT_TRUE(FrameRange({0, 5 * kSceneRate}).shifted(std::ssize(first)).contains(cuts[0]));
    EXPECT_NEAR(secondsIn(cuts[0].length(), kSceneRate), 4.2, 0.5);
}

TEST(LongPauses, NoCutEndsInsideABreathWhereverItLies)
{
    for (const double restSeconds : {0.0, 0.2, 0.4, 0.6, 0.8}) {
        const Samples before = joined({sentence(0), sentence(1), silence(4, kSceneRate)});
        const Samples breath = whiteNoise(0.004, 0.4, kSceneRate);
        const FrameRange place{std::ssize(before), std::ssize(before) + std::ssize(breath)};
        const std::vector<FrameRange> cuts =
            cutsIn(joined({before, breath, silence(restSeconds, kSceneRate), sentence(2)}), 1);
        ASSERT_FALSE(cuts.empty()) << restSeconds;
        for (const FrameRange cut : cuts) {
            EXPECT_TRUE(cut.contains(place) || !cut.overlaps(place)) << restSeconds;
        }
    }
}

TEST(LongPauses, ARestInMusicAndAWordByItselfStay)
{
    const Samples tune = pluckedMelody(0.05, 6, kSceneRate);
    EXPECT_THAT(
        cutsIn(joined({sentence(0), sentence(1), tune, silence(2.5, kSceneRate), tune, sentence(2)}), 1),
        testing::IsEmpty());

    const Samples all = sentence(3);
    const Samples word(all.begin() + kSceneRate, all.begin() + kSceneRate * 14 / 10);
    const Samples before = joined({sentence(0), sentence(1), silence(4, kSceneRate)});
    const RangeSet cuts(cutsIn(joined({before, word, silence(4, kSceneRate), sentence(2)}), 1));
    EXPECT_GT(secondsIn(cuts.length(), kSceneRate), 4);
    EXPECT_FALSE(cuts.overlaps(FrameRange{0, std::ssize(word)}.shifted(std::ssize(before))));
}

TEST(TrackGaps, AreFoundUnderCrackleAndARestIsNone)
{
    constexpr int kRate = 16000;
    const Samples first =
        joined({pluckedMelody(0.1, 25, kRate), silence(1.2, kRate), pluckedMelody(0.1, 25, kRate)});
    const Samples clean =
        joined({silence(3, kRate), first, silence(2, kRate), randomTones(0.3, 0.1, 30, kRate),
                silence(3, kRate), majorChord(300, 0.05, 30, kRate), silence(4, kRate)});
    const double seconds = secondsIn(std::ssize(clean), kRate);
    const Samples side = sum(sum(clean, pinkNoise(0.002, seconds, kRate)),
                             clickTrain(ClickKind::Burst, 6, 0.03, seconds, kRate));
    std::vector<double> starts;
    std::ranges::transform(trackStartsIn(audioOf(kRate, {side})), std::back_inserter(starts),
                           [](Frames each) { return secondsIn(each, kRate); });
    EXPECT_THAT(starts,
                testing::ElementsAre(0, testing::DoubleNear(55.7, 0.3), testing::DoubleNear(88.7, 0.3)));
    EXPECT_THAT(trackStartsIn(audioOf(kRate, {pinkNoise(0.1, 60, kRate)})), testing::ElementsAre(0));
    EXPECT_THAT(trackStartsIn(audioOf(kRate, {silence(60, kRate)})), testing::ElementsAre(0));
}

} // namespace
} // namespace sordino::test
