#include "tests/support/denoising.h"
#include "tests/support/errors.h"
#include "tests/support/faults.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

constexpr int kHumRate = 16000;

TreatedAudio dehummed(const Audio& audio, const char* hz = "auto")
{
    return withStep(audio, Settings(stageById("dehum")).set("hz", hz));
}

TEST(Hum, IsFoundAndFollowedThroughSpeechAndAcrossSections)
{
    const Samples clean = sum(voice(23, kHumRate), whiteNoise(0.001, 23, kHumRate));
    for (const double hz : {50, 60}) {
        const Mix mix(kHumRate, {clean}, {scaled(driftingHum(hz, 0.3, 23, kHumRate), 0.03)});
        const TreatedAudio repaired = dehummed(mix.noisy);
        EXPECT_NEAR(findingOf(repaired).value(), hz, 0.1);
        for (int start = 0; start < 23; ++start) {
            EXPECT_GT(snrImprovementDb(mix, repaired.outputOf(0), mix.during(start, start + 1)), 15)
                << hz << " at " << start;
        }
    }
}

TEST(Hum, IsFoundOnATapeThatRunsUpToThreePercentOffSpeed)
{
    for (const double hz : {48.5, 49.1, 51.5, 58.2, 61.0, 61.8}) {
        const Mix mix(kHumRate, {voice(6, kHumRate)}, {scaled(driftingHum(hz, 0.05, 6, kHumRate), 0.03)});
        const TreatedAudio repaired = dehummed(mix.noisy);
        EXPECT_NEAR(findingOf(repaired).value_or(0), hz, 0.1);
        EXPECT_GT(snrImprovementDb(mix, repaired.outputOf(0), mix.noisy.range()), 20) << hz;
    }
}

TEST(Hum, IsNotAHeldNoteThatStartsAndStopsWithTheMusic)
{
    const Samples rest = silence(2, kHumRate);
    const Samples melody = pluckedMelody(0.05, 16, kHumRate);
    const Samples hiss = whiteNoise(0.0005, 26, kHumRate);
    for (const double hz : {49.0, 58.27, 61.74}) {
        const Samples note = scaled(driftingHum(hz, 0, 16, kHumRate), 0.03);
        const Audio music = audioOf(kHumRate, {sum(joined({rest, sum(melody, note), rest}), hiss)});
        EXPECT_EQ(findingOf(dehummed(music)), std::nullopt) << hz;

        // On a tape with a silent leader, the same tone is hum, since it goes on after the music.
        const Samples hum = scaled(driftingHum(hz, 0, 22, kHumRate), 0.03);
        const Samples side = sum(hum, joined({melody, silence(6, kHumRate)}));
        EXPECT_NEAR(findingOf(dehummed(audioOf(kHumRate, {sum(joined({rest, side}), hiss)}))).value_or(0), hz,
                    0.1);
    }
}

TEST(Hum, OfAnotherFrequencyIsRemovedWhenItIsGiven)
{
    const Mix mix(kHumRate, {voice(6, kHumRate)}, {scaled(driftingHum(83, 0.1, 6, kHumRate), 0.03)});
    EXPECT_EQ(findingOf(dehummed(mix.noisy)), std::nullopt);
    EXPECT_GT(snrImprovementDb(mix, dehummed(mix.noisy, "84").outputOf(0), mix.noisy.range()), 20);
}

TEST(Hum, ABuzzIsRemovedUpToItsHighHarmonics)
{
    const Samples buzz = sum(scaled(driftingHum(50, 0, 6, 48000), 0.02), tone(4550, 0.005, 6, 48000));
    const Mix mix(48000, {voice(6, 48000)}, {buzz});
    EXPECT_LT(toneLevelDb(samplesOf(dehummed(mix.noisy).outputOf(0)), 4550, 48000),
              toneLevelDb(buzz, 4550, 48000) - 20);
}

TEST(Hum, WithNoneThereNothingChanges)
{
    for (const Samples& clean :
         {voice(8, kHumRate), pluckedMelody(0.1, 8, kHumRate), pinkNoise(0.1, 8, kHumRate),
          majorChord(220, 0.1, 8, kHumRate), silence(8, kHumRate), Samples{0.5F}}) {
        const Audio audio = audioOf(kHumRate, {clean});
        const TreatedAudio repaired = dehummed(audio);
        EXPECT_TRUE(repaired.outputOf(0) == audio);
        EXPECT_EQ(repaired.warnings(), Messages{{MessageId::NoHumFound}});
    }
}

TEST(Hum, AnImpulseDoesNotRing)
{
    Samples impulse = silence(6, kHumRate);
    impulse[3 * kHumRate] = 0.9F;
    const Mix mix(kHumRate, {sum(impulse, whiteNoise(1e-4, 6, kHumRate))},
                  {scaled(driftingHum(60, 0, 6, kHumRate), 0.03)});
    const Audio error = difference(dehummed(mix.noisy).outputOf(0), mix.clean);
    // Eleven notches of 2 Hz would take 22 of its 8000 Hz, and leave that share ringing.
    const double ringingOfNotchesDb = levelDb(mix.clean, mix.during(2.8, 3.2)) + 10 * std::log10(22.0 / 8000);
    EXPECT_LT(levelDb(error, mix.during(2.8, 3.2)), ringingOfNotchesDb - 10);
}

TEST(Hum, IsNotPutWhereThereIsNone)
{
    const Samples switched = joined({silence(5, kHumRate), scaled(driftingHum(50, 0.1, 9, kHumRate), 0.03)});
    const Samples clean = sum(voice(14, kHumRate), whiteNoise(0.001, 14, kHumRate));
    const Mix mix(kHumRate, {clean, clean}, {switched, silence(14, kHumRate)});
    const Audio result = dehummed(mix.noisy).outputOf(0);
    const Audio error = difference(result, mix.clean);
    EXPECT_LT(levelDb(error, mix.during(0, 4.7)), -60);
    EXPECT_LT(levelDb(error, mix.during(5.3, 14)), -50);
    EXPECT_LT(levelDb(error, error.range(), 1), -60);
}

TEST(Hum, IsRemovedAtAnyRateAndBesideDigitalSilence)
{
    for (const int rate : {1000, 192'000}) {
        const Samples hum = joined({silence(1, rate), tone(50, 0.1, 4, rate)});
        const Audio result = dehummed(audioOf(rate, {hum})).outputOf(0);
        EXPECT_TRUE(allFinite(result));
        EXPECT_LT(levelDb(result, {2 * rate, 5 * rate}), levelDb(hum) - 30) << rate;
    }
}

} // namespace
} // namespace sordino::test
