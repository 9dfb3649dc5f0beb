#include "tests/support/denoising.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

TreatedAudio withHealStep(const Samples& samples, int rate, const char* longest = "200")
{
    return withStep(audioOf(rate, {samples}), Settings(stageById("heal")).set("longest", longest));
}

Samples chordInFaintNoise(double seconds, int rate)
{
    return sum(majorChord(220, 0.1, seconds, rate), whiteNoise(0.0005, seconds, rate));
}

TEST(HealStage, FillsEachDropoutOnceWhereverItLiesAgainstTheSections)
{
    // At this rate a section is no whole number of the search's blocks.
    constexpr int kRate = 11025;
    const Samples chord = chordInFaintNoise(6, kRate);
    for (const Frames shift : {-230, -100, -11, -1, 0, 1, 5, 11, 12, 23}) {
        const FrameRange hole = FrameRange{0, 220}.shifted(Frames{4} * kRate + shift);
        const TreatedAudio treated = withHealStep(withHoles(chord, {hole}), kRate);
        EXPECT_GT(snrDb(samplesOf(audioOf(kRate, {chord}), hole), samplesOf(treated.outputOf(0), hole)), 25)
            << shift;
        EXPECT_EQ(findingOf(treated), 1) << shift;
    }
}

TEST(HealStage, FillsDropoutsThatCrowdAroundABorder)
{
    const Samples chord = chordInFaintNoise(6, kSceneRate);
    const Samples damaged = withHoles(chord, {{62'700, 63'000}, {63'600, 63'900}, {64'500, 64'800}});
    EXPECT_GT(snrDb(chord, samplesOf(withHealStep(damaged, kSceneRate).outputOf(0))), 45);
}

TEST(HealStage, LeavesLongerHolesAndAllOtherSoundBitForBit)
{
    const FrameRange brief{10'000, 10'160};
    const Samples damaged = withHoles(chordInFaintNoise(3, kSceneRate), {brief, {30'000, 31'000}});
    const Samples result = samplesOf(withHealStep(damaged, kSceneRate, "20").outputOf(0));
    const std::vector<FrameRange> healed{brief.widened(32)};
    EXPECT_EQ(largestDifference(withHoles(result, healed), withHoles(damaged, healed)), 0);
    EXPECT_GT(largestDifference(result, damaged), 0.05);

    for (const Samples& sound : {sentence(0), sentence(1), pluckedMelody(0.1, 5, kSceneRate)}) {
        EXPECT_EQ(largestDifference(samplesOf(withHealStep(sound, kSceneRate).outputOf(0)), sound), 0);
    }
}

} // namespace
} // namespace sordino::test
