#include "core/dsp/decibels.h"
#include "core/noise/noise_estimate.h"
#include "core/noise/noise_power.h"
#include "core/noise/region_check.h"
#include "tests/support/errors.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <gtest/gtest.h>

namespace sordino::test {
namespace {

std::vector<float> meanStftPower(const Audio& audio, const Framing& framing)
{
    Stft stft(framing);
    Spectra spectra(audio.channels(), stft.bins());
    const AudioBuffer samples = audio.read(audio.range());
    std::vector<float> power(stft.bins());
    std::vector<float> mean(stft.bins());
    const FrameIndex count = (audio.frames() - framing.length) / framing.hop;
    for (FrameIndex frame = 0; frame < count; ++frame) {
        stft.analyze(samples, frame, spectra);
        spectra.meanPower(power);
        mean = sum(mean, scaled(power, 1.0 / static_cast<double>(count)));
    }
    return mean;
}

TEST(NoiseProfile, HasTheLevelOfTheNoise)
{
    const Audio audio = audioOf(16000, {fanNoise(0.01, 5, 16000)});
    EXPECT_NEAR(measureProfile(audio, {audio.range()})->levelDb(), -40, 0.2);
}

TEST(NoiseProfile, PredictsThePowerOfHumAndHissInAnyFraming)
{
    const Audio audio = audioOf(8000, {sum(fanNoise(0.01, 30, 8000), tone(1003, 0.02, 30, 8000))});
    const NoiseProfile profile = measureProfile(audio, {audio.range()}).value();
    for (const Framing framing : {Framing{128, 64}, Framing{1000, 250, WindowShape::Blackman},
                                  Framing{512, 256, WindowShape::Rectangular}, Framing{3072, 768}}) {
        const std::vector<float> measured = meanStftPower(audio, framing);
        const std::vector<float> expected = expectedPower(profile, 8000, framing);
        const std::size_t toneBin = std::lround(1003.0 / 8000 * framing.fftSize());
        double error = 0;
        for (std::size_t bin = 0; bin < measured.size(); ++bin) {
            error += std::abs(decibelsFromPower(expected[bin] / measured[bin])) /
                     static_cast<double>(measured.size());
        }
        EXPECT_LT(error, 0.4) << framing.length;
        EXPECT_NEAR(decibelsFromPower(expected[toneBin] / measured[toneBin]), 0, 0.5) << framing.length;
    }
}

TEST(NoiseProfile, WeighsSeveralRegionsAndSkipsSilence)
{
    const Audio audio =
        audioOf(8000, {joined({whiteNoise(0.01, 2, 8000), silence(2, 8000), whiteNoise(0.02, 2, 8000, 2)})});
    const double meanDb = decibelsFromPower((0.01 * 0.01 + 0.02 * 0.02) / 2);
    EXPECT_NEAR(measureProfile(audio, {{0, 16'000}, {32'000, 48'000}})->levelDb(), meanDb, 0.3);
    EXPECT_NEAR(measureProfile(audio, {audio.range()})->levelDb(), meanDb, 0.3);
    EXPECT_EQ(measureProfile(audio, {{16'000, 32'000}}), std::nullopt);
}

TEST(NoisePower, BlendsBetweenPointsInAnyOrderOfAsking)
{
    const auto flat = [](float power) { return NoiseProfile{8000, {PowerDensity(65, power / 4000)}}; };
    NoisePower noise(NoiseTrack({{1064, flat(1)}, {2064, flat(3)}, {3064, flat(7)}}), 8000, {128, 100});
    for (const auto& [frame, power] : {std::pair{25, 5.0}, {0, 1.0}, {15, 2.0}, {20, 3.0}, {99, 7.0}}) {
        EXPECT_NEAR(noise.at(frame)[10], power, 1e-4) << frame;
    }
}

TEST(RegionCheck, WarnsOfShortSilentAndSpokenRegionsOnly)
{
    const Mix mix = voiceInNoise();
    const auto verdict = [](const Audio& audio, FrameRange region) {
        const auto warning = checkRegion(audio, region);
        return warning ? std::optional(warning->id) : std::nullopt;
    };
    EXPECT_EQ(verdict(mix.noisy, mix.during(0, 1)), std::nullopt);
    EXPECT_EQ(verdict(mix.noisy, mix.during(0, 0.1)), MessageId::RegionTooShort);
    EXPECT_EQ(verdict(mix.noisy, mix.during(0.5, 1.8)), MessageId::RegionHoldsSound);
    EXPECT_EQ(verdict(mix.clean, mix.during(0, 0.9)), MessageId::RegionSilent);
    EXPECT_EQ(errorIdFrom([&] { estimateNoise(mix.noisy, {mix.during(3, 5)}); }), MessageId::RegionOutside);
}

TEST(Selection, HoldsWantedSoundUnlessItIsAPause)
{
    const Samples rest = silence(2, kSceneRate);
    for (const Samples& sound :
         {sentence(1), pluckedMelody(0.05, 3, kSceneRate), majorChord(220, 0.03, 3, kSceneRate)}) {
        const Mix mix = inFaintHiss(joined({rest, sound, rest}));
        EXPECT_TRUE(holdsWantedSound(mix.noisy, mix.during(2.4, 4.6)));
        EXPECT_TRUE(holdsWantedSound(mix.noisy, mix.during(3.3, 3.45)));
        EXPECT_FALSE(holdsWantedSound(mix.noisy, mix.during(0.2, 1.9)));
    }
    const Mix song = inFaintHiss(pluckedMelody(0.05, 12, kSceneRate));
    EXPECT_TRUE(holdsWantedSound(song.noisy, song.during(3, 9)));
}

} // namespace
} // namespace sordino::test
