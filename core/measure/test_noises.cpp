#include "core/measure/test_noises.h"

#include "core/measure/test_sounds.h"

#include <numbers>
#include <random>

namespace sordino::synth {
namespace {

/// Coloured noise is flat below this, so that its power is where it can be heard.
constexpr double kLowestCornerHz = 20;

double poleAt(double hz, int sampleRate)
{
    return std::exp(-2 * std::numbers::pi * hz / sampleRate);
}

void applyPoleAndZero(Samples& samples, double pole, double zero)
{
    double state = 0;
    for (float& sample : samples) {
        const double next = sample + pole * state;
        sample = static_cast<float>(next - zero * state);
        state = next;
    }
}

} // namespace

Samples whiteNoise(double rms, double seconds, int sampleRate, unsigned seed)
{
    std::mt19937 generator(seed);
    std::normal_distribution<double> normal(0, rms);
    Samples samples = silence(seconds, sampleRate);
    std::generate(samples.begin(), samples.end(), [&] { return static_cast<float>(normal(generator)); });
    return samples;
}

Samples uniformNoise(double peak, double seconds, int sampleRate, unsigned seed)
{
    std::mt19937 generator(seed);
    std::uniform_real_distribution<double> uniform(-peak, peak);
    Samples samples = silence(seconds, sampleRate);
    std::generate(samples.begin(), samples.end(), [&] { return static_cast<float>(uniform(generator)); });
    return samples;
}

Samples pinkNoise(double rms, double seconds, int sampleRate, unsigned seed)
{
    // Poles and zeros an octave apart: the slope alternates between 6 and 0 dB an octave.
    Samples samples = whiteNoise(1, seconds, sampleRate, seed);
    for (int multiple = 1; multiple * kLowestCornerHz < sampleRate; multiple *= 4) {
        const double hz = multiple * kLowestCornerHz;
        applyPoleAndZero(samples, poleAt(hz, sampleRate), poleAt(2 * hz, sampleRate));
    }
    return withRms(std::move(samples), rms);
}

Samples brownNoise(double rms, double seconds, int sampleRate, unsigned seed)
{
    Samples samples = whiteNoise(1, seconds, sampleRate, seed);
    applyPoleAndZero(samples, poleAt(kLowestCornerHz, sampleRate), 0);
    return withRms(std::move(samples), rms);
}

Samples mainsHum(double hz, double rms, double seconds, int sampleRate, unsigned seed)
{
    constexpr int kHarmonics = 12;
    std::mt19937 generator(seed);
    std::uniform_real_distribution<double> strength(0.5, 1);
    Samples samples = silence(seconds, sampleRate);
    for (int harmonic = 1; harmonic <= kHarmonics && 2 * harmonic * hz < sampleRate; ++harmonic) {
        const double amplitude = strength(generator) / (harmonic % 2 == 1 ? harmonic : 2 * harmonic);
        samples = sum(std::move(samples), tone(harmonic * hz, amplitude, seconds, sampleRate));
    }
    return withRms(std::move(samples), rms);
}

float varyingLevelAt(Frames frame, int sampleRate, unsigned seed)
{
    std::seed_seq sequence{seed, static_cast<unsigned>(frame / sampleRate)};
    std::minstd_rand generator(sequence);
    return std::uniform_real_distribution<float>(0, 1)(generator);
}

} // namespace sordino::synth
