#include "core/dsp/decibels.h"
#include "core/dsp/power_density.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

#include <numeric>

namespace sordino::test {
namespace {

/// From the octave above 200 Hz to the octave above 3200 Hz.
double slopeDbPerOctave(const Samples& samples)
{
    const Audio audio = audioOf(48000, {samples});
    const PowerDensity density = measureDensity(audio, {audio.range()}, 4800).channels.front();
    const auto octaveDb = [&](int bin) {
        return decibelsFromPower(std::accumulate(&density[bin], &density[2 * bin], 0.0) / bin);
    };
    return (octaveDb(320) - octaveDb(20)) / 4;
}

TEST(TestSignals, NoisesHaveTheirColour)
{
    EXPECT_NEAR(slopeDbPerOctave(whiteNoise(0.1, 4, 48000)), 0, 0.2);
    EXPECT_NEAR(slopeDbPerOctave(uniformNoise(0.1, 4, 48000)), 0, 0.2);
    EXPECT_NEAR(slopeDbPerOctave(pinkNoise(0.1, 4, 48000)), -3, 0.2);
    EXPECT_NEAR(slopeDbPerOctave(brownNoise(0.1, 4, 48000)), -6, 0.2);
}

TEST(TestSignals, HaveTheirLevelAndFollowTheirSeed)
{
    for (const auto make : {whiteNoise, pinkNoise, brownNoise, pluckedMelody}) {
        EXPECT_NEAR(levelDb(make(0.1, 4, 8000, 1)), -20, 0.1);
        EXPECT_EQ(make(0.1, 4, 8000, 1), make(0.1, 4, 8000, 1));
        EXPECT_NE(make(0.1, 4, 8000, 1), make(0.1, 4, 8000, 2));
    }
}

TEST(TestSignals, ChordAndHumHoldTheirTones)
{
    for (const double hz : {500.0, 629.96, 749.15}) {
        EXPECT_NEAR(toneLevelDb(majorChord(500, 1, 1, 8000), hz, 8000), -3, 0.1);
    }
    const Samples hum = mainsHum(60, 0.1, 1, 8000);
    EXPECT_GT(toneLevelDb(hum, 180, 8000), toneLevelDb(hum, 150, 8000) + 60);
}

} // namespace
} // namespace sordino::test
