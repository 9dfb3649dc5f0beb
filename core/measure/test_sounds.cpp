#include "core/measure/test_sounds.h"

#include <array>
#include <complex>
#include <numbers>
#include <random>

namespace sordino::synth {
namespace {

constexpr double kRadiansPerCycle = 2 * std::numbers::pi;

double semitonesAbove(double hz, int semitones)
{
    return hz * std::exp2(semitones / 12.0);
}

/// A string plucked at a fifth of its length. The higher a partial, the sooner it dies.
void addPluck(std::span<float> samples, double hz, double amplitude, int sampleRate)
{
    constexpr int kPartials = 14;
    constexpr double kAttackSeconds = 0.002;
    for (int partial = 1; partial <= kPartials && partial * hz < 0.45 * sampleRate; ++partial) {
        const double decayPerSecond = 3.5 + 0.9 * partial;
        const std::complex<double> turn =
            std::polar(std::exp(-decayPerSecond / sampleRate), kRadiansPerCycle * partial * hz / sampleRate);
        std::complex<double> value =
            amplitude * std::sin(std::numbers::pi * partial / 5) / std::pow(partial, 1.4);
        for (Frames frame = 0; frame < std::ssize(samples); ++frame, value *= turn) {
            const double attack = std::min(secondsIn(frame, sampleRate) / kAttackSeconds, 1.0);
            samples[frame] += static_cast<float>(attack * value.imag());
        }
    }
}

} // namespace

Samples tone(double hz, double amplitude, double seconds, int sampleRate)
{
    Samples samples = silence(seconds, sampleRate);
    for (Frames frame = 0; frame < std::ssize(samples); ++frame) {
        samples[frame] =
            static_cast<float>(amplitude * std::sin(kRadiansPerCycle * hz * secondsIn(frame, sampleRate)));
    }
    return samples;
}

Samples majorChord(double rootHz, double amplitude, double seconds, int sampleRate)
{
    Samples samples = silence(seconds, sampleRate);
    for (const int semitones : {0, 4, 7}) {
        samples =
            sum(std::move(samples), tone(semitonesAbove(rootHz, semitones), amplitude, seconds, sampleRate));
    }
    return samples;
}

Samples randomTones(double secondsEach, double amplitude, double seconds, int sampleRate, unsigned seed)
{
    std::mt19937 generator(seed);
    std::uniform_real_distribution<double> pitch(200, 600);
    const Frames period = std::max<Frames>(framesIn(secondsEach, sampleRate), 1);
    Samples samples = silence(seconds, sampleRate);
    double hz = 0;
    for (Frames frame = 0; frame < std::ssize(samples); ++frame) {
        hz = frame % period == 0 ? pitch(generator) : hz;
        samples[frame] =
            static_cast<float>(amplitude * std::sin(kRadiansPerCycle * hz * secondsIn(frame, sampleRate)));
    }
    return samples;
}

Samples pluckedMelody(double rms, double seconds, int sampleRate, unsigned seed)
{
    constexpr double kBeatSeconds = 0.3;
    constexpr double kRingSeconds = 2.5;
    constexpr double kKeyHz = 220;
    // Any walk over a pentatonic scale sounds like a tune.
    constexpr std::array kScale{0, 3, 5, 7, 10, 12, 15, 17, 19};
    constexpr std::array kBassLine{-12, -16, -9, -14};
    constexpr std::array kSteps{-2, -1, -1, 1, 1, 2};
    constexpr int kTop = kScale.size() - 1;

    std::mt19937 generator(seed);
    Samples samples = silence(seconds, sampleRate);
    const FrameRange whole{0, std::ssize(samples)};
    const auto pluck = [&](int beat, int semitones, double amplitude) {
        const Frames start = framesIn(beat * kBeatSeconds, sampleRate);
        const FrameRange ring = FrameRange{start, start + framesIn(kRingSeconds, sampleRate)}.within(whole);
        addPluck(std::span(samples).subspan(ring.start, ring.length()), semitonesAbove(kKeyHz, semitones),
                 amplitude, sampleRate);
    };
    // The last note is given time to die away.
    const int beats = std::max(static_cast<int>((seconds - 1) / kBeatSeconds), 1);
    int degree = kTop / 2;
    for (int beat = 0; beat < beats; ++beat) {
        if (beat % 4 == 0) {
            pluck(beat, kBassLine.at(beat / 4 % kBassLine.size()), 0.8);
        }
        if (beat % 2 == 0 || generator() % 3 != 0) {
            degree = kTop - std::abs(kTop - std::abs(degree + kSteps.at(generator() % kSteps.size())));
            pluck(beat, kScale.at(degree), beat % 2 == 0 ? 1 : 0.7);
        }
    }
    return withRms(std::move(samples), rms);
}

} // namespace sordino::synth
