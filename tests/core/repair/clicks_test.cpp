#include "core/methods/method_list.h"
#include "core/render/treatment.h"
#include "tests/support/denoising.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

constexpr int kRecordRate = 44100;

Repaired declicked(const Audio& audio, double sensitivity = kClickSensitivity.defaultValue)
{
    return {audio, {.clickSensitivity = sensitivity}, BlockStore()};
}

Samples recordOf(double seconds)
{
    return sum(pluckedMelody(0.1, seconds, kRecordRate), pinkNoise(0.002, seconds, kRecordRate));
}

TEST(Clicks, OfEveryKindAreRemovedAndCounted)
{
    for (const ClickKind kind : {ClickKind::Impulse, ClickKind::Burst, ClickKind::Ringing}) {
        const Mix mix(kRecordRate, {recordOf(7)}, {clickTrain(kind, 15, 0.1, 7, kRecordRate)});
        const Repaired repaired = declicked(mix.noisy);
        EXPECT_GT(snrImprovementDb(mix, repaired.audio(), mix.noisy.range()), 15) << static_cast<int>(kind);
        EXPECT_LE(std::abs(repaired.complete(mix.noisy.range()) - 105), 6);
    }
}

TEST(Clicks, OnlyTheClickIsTouchedAndOneInBothChannelsCountsOnce)
{
    const Samples sound = sum(majorChord(220, 0.1, 4, kRecordRate), pinkNoise(0.002, 4, kRecordRate));
    // The second lies across the border of two sections.
    for (const Frames position : {50'000, 128 * 24 * 44 - 1}) {
        Samples damaged = sound;
        std::fill_n(damaged.begin() + position, 3, 0.9F);
        const Repaired repaired = declicked(audioOf(kRecordRate, {damaged, damaged}));
        Samples result = samplesOf(repaired.audio(), 1);
        EXPECT_EQ(repaired.complete(repaired.audio().range()), 1);
        EXPECT_EQ(repaired.complete({0, position - 100}), 0);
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
        const auto sinceStroke = static_cast<float>(index % 11025);
        drums[index] *= std::exp(-sinceStroke / 500);
        // A sharp pulse in each period, in notes that start and stop.
        const auto sincePulse = static_cast<float>(index % (150 + 37 * (index / 22050)));
        brass[index] =
            index % 22050 < 18000 ? 0.5F * std::exp(-sincePulse / 12) * std::cos(sincePulse / 5) : 0;
    }
    for (const Samples& sound : {drums, brass, voice(4, kRecordRate), recordOf(4)}) {
        const Samples clean = sum(sound, pinkNoise(0.001, 4, kRecordRate, 2));
        EXPECT_GT(snrDb(clean, samplesOf(declicked(audioOf(kRecordRate, {clean})).audio())), 35);
    }
}

TEST(Clicks, MoreSensitivityFindsFainterOnes)
{
    const Samples faint = clickTrain(ClickKind::Impulse, 10, 0.015, 3, kRecordRate);
    const Audio audio = audioOf(kRecordRate, {sum(whiteNoise(0.01, 3, kRecordRate), faint)});
    const auto countAt = [&](double sensitivity) {
        return declicked(audio, sensitivity).complete(audio.range());
    };
    EXPECT_LT(countAt(0), countAt(50));
    EXPECT_LT(countAt(50), countAt(100));
}

TEST(Clicks, AnyLengthAndRateIsSafe)
{
    for (const int rate : {1000, 8000, 192'000}) {
        for (const Frames length : {1, 70, 5000}) {
            Samples samples(length);
            samples.front() = samples.back() = samples[length / 2] = 1;
            const Audio result = declicked(audioOf(rate, {samples})).audio();
            EXPECT_EQ(result.frames(), length);
            EXPECT_TRUE(allFinite(result));
        }
    }
}

TEST(Repairs, RunBeforeTheMethodForAnyThreadsAndOnlyInTheRange)
{
    const Samples faults =
        sum(clickTrain(ClickKind::Burst, 15, 0.1, 14, 16000), scaled(driftingHum(50, 0.1, 14, 16000), 0.03));
    const Samples hiss = whiteNoise(0.003, 14, 16000);
    const Mix mix(16000, {joined({silence(1, 16000), voice(13, 16000)})}, {sum(faults, hiss)});
    const Treatment treatment{Settings(methodById("wiener")), mix.during(0, 13), {Parameter::kAutomatic, 50}};
    const auto prepared = [&] {
        const NoiseEstimator marked = [&](const Audio& audio, const Job& /*job*/) {
            return estimateNoise(audio, {mix.during(0, 1)});
        };
        return Preparation(mix.noisy, treatment.repairs, marked, BlockStore());
    };
    EXPECT_NEAR(prepared().noise.track.levelDb(), levelDb(hiss), 1)
        << "the method should see only what is left";
    const Audio result = rendered(prepared().requestFor(treatment), 1);
    EXPECT_GT(snrImprovementDb(mix, result, mix.during(0, 13)), 15);
    EXPECT_EQ(samplesOf(result, mix.during(13, 14)), samplesOf(mix.noisy, mix.during(13, 14)));
    EXPECT_TRUE(samplesOf(result) == samplesOf(rendered(prepared().requestFor(treatment), 4)));
}

} // namespace
} // namespace sordino::test
