#include "core/healing/healing.h"

#include "tests/support/errors.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

Samples placedAt(Frames start, const Samples& sound)
{
    return joined({Samples(start), sound, silence(10, kSceneRate)});
}

Samples healedGaps(const Samples& clean, const std::vector<FrameRange>& gaps)
{
    return samplesOf(withGapsHealed(audioOf(kSceneRate, {withHoles(clean, gaps)}), gaps, BlockStore()));
}

Samples healedBox(const Samples& sound, FrameRange range, FrequencyBand band)
{
    return samplesOf(withBoxHealed(audioOf(kSceneRate, {sound}), range, band, BlockStore()));
}

std::span<const float> during(const Samples& samples, FrameRange range)
{
    return std::span(samples).subspan(range.start, range.length());
}

TEST(Healing, CarriesAChordThroughGapsAndTouchesNothingElse)
{
    const Samples clean = sum(majorChord(220, 0.2, 2, kSceneRate), whiteNoise(0.002, 2, kSceneRate));
    const std::vector<FrameRange> gaps{
        {0, 320}, {8000, 8320}, {8900, 9220}, {16'000, 19'200}, {31'680, 32'000}};
    const Samples healed = healedGaps(clean, gaps);
    for (const FrameRange gap : gaps) {
        EXPECT_GT(snrDb(during(clean, gap), during(healed, gap)), 20) << gap.start;
    }
    EXPECT_EQ(withHoles(healed, gaps), withHoles(clean, gaps));
}

TEST(Healing, LeavesNoHoleInNoise)
{
    const Samples noise = whiteNoise(0.05, 2, kSceneRate);
    const FrameRange gap{16'000, 19'200};
    EXPECT_NEAR(levelDb(during(healedGaps(noise, {gap}), gap.widened(-1000))), levelDb(noise), 3);
}

TEST(Healing, KeepsSilenceSilentAndCopesWithNoSoundAroundTheGap)
{
    EXPECT_EQ(healedGaps(silence(1, kSceneRate), {{8000, 8100}}), silence(1, kSceneRate));
    EXPECT_EQ(healedGaps(tone(440, 0.1, 0.1, kSceneRate), {{0, 1600}}), silence(0.1, kSceneRate));
    EXPECT_EQ(healedBox(silence(1, kSceneRate), {0, 1}, {0, 99'000}), silence(1, kSceneRate));
}

TEST(Healing, TakesBeepsOffSpeechAndLeavesTheSpeech)
{
    const Samples speech = sentence(0);
    const FrameRange range{30'000, 34'800};
    const Samples dialled = sum(tone(697, 0.15, 0.3, kSceneRate), tone(1209, 0.15, 0.3, kSceneRate));
    for (const Samples& beep : {tone(1000, 0.2, 0.3, kSceneRate), dialled}) {
        const Samples healed =
            healedBox(sum(speech, placedAt(range.start, beep)), range.widened(500), {600, 1300});
        EXPECT_LT(levelDb(during(sum(healed, scaled(speech, -1)), range)), levelDb(beep) - 30);
        EXPECT_NEAR(keptLevelDb(during(speech, range), during(healed, range)), 0, 0.5);
        EXPECT_EQ(withHoles(healed, {range.widened(500)}), withHoles(speech, {range.widened(500)}));
    }
}

TEST(Healing, TakesACoughOutOfABoxAndLeavesTheNoteAndTheRoom)
{
    const Samples room = whiteNoise(0.003, 2, kSceneRate);
    const Samples note = tone(440, 0.1, 2, kSceneRate);
    const FrameRange range{14'000, 18'800};
    const Samples coughed = sum(sum(room, note), placedAt(range.start, whiteNoise(0.05, 0.3, kSceneRate, 2)));
    const Samples healed = healedBox(coughed, range.widened(400), {0, 8000});
    EXPECT_NEAR(keptLevelDb(during(note, range), during(healed, range)), 0, 0.5);
    // The cough's share of the note's own bins stays.
    const double restDb = levelDb(during(sum(healed, scaled(note, -1)), range));
    EXPECT_GT(restDb, levelDb(room) - 2);
    EXPECT_LT(restDb, levelDb(room) + 9);
}

TEST(Healing, RefusesAGapThatIsTooLong)
{
    EXPECT_EQ(errorIdFrom([] { healedGaps(sentence(0), {{1000, 4300}}); }), MessageId::TooLongToHeal);
}

} // namespace
} // namespace sordino::test
