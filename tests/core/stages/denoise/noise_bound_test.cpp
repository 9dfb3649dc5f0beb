#include "core/stages/denoise/noise_bound.h"

#include "core/dsp/decibels.h"
#include "core/noise/noise_estimate.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/stage_list.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

#include <numbers>
#include <random>

namespace sordino::test {
namespace {

constexpr double kShapeSeconds = 0.8;
constexpr int kShapes = 6;

/// A chirp, clicks, a burst, a tone up to the Nyquist frequency, a decay or a drone, at a random level.
Samples soundOfShape(int shape, int rate, unsigned seed)
{
    std::mt19937 generator(seed);
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(generator);
    };
    const double hz = seed % 4 == 0 ? rate / 2.0 : between(20, rate / 2.0);
    const double endHz = between(20, rate / 2.0);
    const double length = between(0.005, 0.4);
    Samples sound =
        shape == 5 ? fanNoise(1, kShapeSeconds, rate, seed) : whiteNoise(1, kShapeSeconds, rate, seed);
    for (Frames frame = 0; frame < std::ssize(sound); ++frame) {
        const double time = secondsIn(frame, rate);
        const double since = std::fmod(time, length);
        const auto wave = [](double cycles) { return std::cos(2 * std::numbers::pi * cycles); };
        const std::array<double, kShapes> values{
            wave((hz + (endHz - hz) * since / length / 2) * since),      since * rate < 1 ? 10.0 : 0.0,
            std::abs(time - 0.4) < length / 2 ? sound[frame] : 0,        wave(hz * time),
            (sound[frame] + wave(hz * time)) * std::exp(-time / length), sound[frame] + wave(hz / 40 * time)};
        sound[frame] = static_cast<float>(values.at(shape));
    }
    return scaled(sound, amplitudeFromDecibels(between(-55, -15)));
}

/// The greatest power of `removed` over the noise's, in dB, in any patch of a quarter second by 400 Hz.
double mostRemovedDb(const Audio& removed, const NoiseTrack& noise)
{
    constexpr int kFrames = 8;
    constexpr int kBins = 25;
    const int length = fastSizeNear(64, removed.sampleRate());
    Stft stft({length, length / 2});
    const std::vector<float> expected = expectedPower(noise.nearest(0), removed.sampleRate(), stft.framing());
    const AudioBuffer samples = removed.read(removed.range());
    Spectra spectra(removed.channels(), stft.bins());
    std::vector<float> power(stft.bins());
    double most = 0;
    for (FrameIndex first = 0; stft.framing().extent(first).end < removed.frames(); first += kFrames) {
        std::vector<double> patches(stft.bins() / kBins + 1);
        for (FrameIndex frame = first; frame < first + kFrames; ++frame) {
            stft.analyze(samples, frame, spectra);
            spectra.meanPower(power);
            for (int bin = 0; bin < stft.bins(); ++bin) {
                patches[bin / kBins] += power[bin] / expected[bin] / (kFrames * kBins);
            }
        }
        most = std::max(most, std::ranges::max(patches));
    }
    return decibelsFromPower(most);
}

/// Calls `check(noisy, noise)` for sounds of every shape, at several rates and in two colours of noise.
template <typename Check>
void forSoundsOfEveryShape(unsigned count, const Check& check)
{
    for (unsigned seed = 0; seed < count; ++seed) {
        SCOPED_TRACE(seed);
        const int rate = std::array{8000, 16000, 44100, 96000, 11025}.at(seed % 5);
        const auto noise = [&](double seconds, unsigned own) {
            return seed / kShapes % 2 == 0 ? whiteNoise(0.002, seconds, rate, own)
                                           : pinkNoise(0.002, seconds, rate, own);
        };
        const Audio alone = audioOf(rate, {noise(3, seed + 1000)});
        const Samples sound = soundOfShape(static_cast<int>(seed % kShapes), rate, seed);
        check(audioOf(rate, {sum(sound, noise(kShapeSeconds, seed + 2000))}),
              estimateNoise(alone, {alone.range()}).track);
    }
}

double boundDb()
{
    return decibelsFromPower(NoiseBound::kMostOverNoise) + NoiseBound::kToleranceDb;
}

TEST(NoiseBound, HoldsAgainstAMethodThatRemovesEverything)
{
    forSoundsOfEveryShape(60, [](const Audio& noisy, const NoiseTrack& noise) {
        NoiseBound bound(noisy.sampleRate(), 1, noise);
        const FrameRange range = noisy.range().widened(bound.margin());
        AudioBuffer result(1, range);
        bound.apply(noisy.read(range), result, RangeSet({result.range()}), {});
        AudioBuffer output(1, noisy.range());
        std::ranges::copy(result.channel(0, noisy.range()), output.channel(0).begin());
        const double removedDb = mostRemovedDb(difference(noisy, {noisy.sampleRate(), output}), noise);
        EXPECT_LT(removedDb, boundDb());
        EXPECT_GT(removedDb, -1);
    });
}

TEST(NoiseBound, HoldsForAllSounds)
{
    const Settings allSounds = Settings(methodById("auto")).set(kAutoMode.id, "music").set(kReduction, 100);
    forSoundsOfEveryShape(24, [&](const Audio& noisy, const NoiseTrack& noise) {
        EXPECT_LT(mostRemovedDb(difference(noisy, rendered({noisy, noise, allSounds})), noise), boundDb());
    });
}

TEST(NoiseBound, LetsTheNoiseItselfGo)
{
    const Audio noise = audioOf(16000, {pinkNoise(0.01, 3, 16000)});
    NoiseBound bound(16000, 1, estimateNoise(noise, {noise.range()}).track);
    const FrameRange part{16000, 32000};
    AudioBuffer result(1, noise.range());
    bound.apply(noise.read(noise.range()), result, RangeSet({result.range()}), {});
    EXPECT_LT(levelDb(result.channel(0, part)), -40 - 35);
}

} // namespace
} // namespace sordino::test
