#include "tests/support/denoising.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

constexpr int kRecordRate = 44100;

TreatedAudio declicked(const Audio& audio, const char* sensitivity = "50")
{
    return withStep(audio, Settings(stageById("declick")).set("sensitivity", sensitivity));
}

Samples recordOf(double seconds)
{
    return sum(pluckedMelody(0.1, seconds, kRecordRate), pinkNoise(0.002, seconds, kRecordRate));
}

TEST(Clicks, OfEveryKindAreRemovedAndCounted)
{
    for (const ClickKind kind : {ClickKind::Impulse, ClickKind::Burst, ClickKind::Ringing}) {
        const Mix mix(kRecordRate, {recordOf(7)}, {clickTrain(kind, 15, 0.1, 7, kRecordRate)});
        const TreatedAudio repaired = declicked(mix.noisy);
        EXPECT_GT(snrImprovementDb(mix, repaired.outputOf(0), mix.noisy.range()), 15)
            << static_cast<int>(kind);
        EXPECT_LE(std::abs(findingOf(repaired).value() - 105), 6);
    }
}

TEST(Clicks, OnlyTheClickIsTouchedAndOneInBothChannelsCountsOnce)
{
    const Samples sound = sum(majorChord(220, 0.1, 4, kRecordRate), pinkNoise(0.002, 4, kRecordRate));
    // The second lies across the border of two sections.
    for (const Frames position : {50'000, 128 * 24 * 44 - 1}) {
        Samples damaged = sound;
        std::fill_n(damaged.begin() + position, 3, 0.9F);
        const TreatedAudio repaired = declicked(audioOf(kRecordRate, {damaged, damaged}));
        Samples result = samplesOf(repaired.outputOf(0), 1);
        EXPECT_EQ(findingOf(repaired), 1);
        EXPECT_EQ(findingOf(runChain(repaired.input(),
                                     {repaired.treatment().steps, FrameRange{0, position - 100}})),
                  0);
        EXPECT_LT(largestDifference(result, sound), 0.02);
        std::copy_n(sound.begin() + position - 10, 200, result.begin() + position - 10);
        EXPECT_EQ(largestDifference(result, sound), 0);
    }
}

TEST(Clicks, DrumsBrassAndVoicesAreSpared)
{
    Samples drums = whiteNoise(0.3, 4, kRecordRate);
    Samples brass(drums.size());
    for (std::size_t index = 0; index < drums.size(); ++index) {
        const auto sinceOnset = static_cast<float>(index % 11025);
        drums[index] *= std::exp(-sinceOnset / 500);
        // A sharp pulse in each period, in notes that start and stop.
        const auto sincePulse = static_cast<float>(index % (150 + 37 * (index / 22050)));
        brass[index] =
            index % 22050 < 18000 ? 0.5F * std::exp(-sincePulse / 12) * std::cos(sincePulse / 5) : 0;
    }
    for (const Samples& sound : {drums, brass, voice(4, kRecordRate), recordOf(4)}) {
        const Samples clean = sum(sound, pinkNoise(0.001, 4, kRecordRate, 2));
        EXPECT_GT(snrDb(clean, samplesOf(declicked(audioOf(kRecordRate, {clean})).outputOf(0))), 35);
    }
}

TEST(Clicks, MoreSensitivityFindsFainterOnes)
{
    const Samples faint = clickTrain(ClickKind::Impulse, 10, 0.015, 3, kRecordRate);
    const Audio audio = audioOf(kRecordRate, {sum(whiteNoise(0.01, 3, kRecordRate), faint)});
    const auto countAt = [&](const char* sensitivity) { return findingOf(declicked(audio, sensitivity)); };
    EXPECT_LT(countAt("0"), countAt("50"));
    EXPECT_LT(countAt("50"), countAt("100"));
}

TEST(Clicks, AnyLengthAndRateIsSafe)
{
    for (const int rate : {1000, 8000, 192'000}) {
        for (const Frames length : {1, 70, 5000}) {
            Samples samples(length);
            samples.front() = samples.back() = samples[length / 2] = 1;
            const Audio result = declicked(audioOf(rate, {samples})).outputOf(0);
            EXPECT_EQ(result.frames(), length);
            EXPECT_TRUE(allFinite(result));
        }
    }
}

} // namespace
} // namespace sordino::test
