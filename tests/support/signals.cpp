#include "tests/support/signals.h"

#include "core/dsp/decibels.h"

#include <array>
#include <complex>
#include <numbers>

namespace sordino::test {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

double vowelResponse(double hz, int syllable)
{
    constexpr std::array<std::array<double, 3>, 4> kFormants{
        {{700, 1200, 2600}, {300, 2200, 3000}, {450, 850, 2500}, {520, 1800, 2500}}};
    double response = 0;
    double weight = 1;
    for (const double formant : kFormants.at(syllable % kFormants.size())) {
        const double detuning = (hz - formant) / 110;
        response += weight / std::sqrt(1 + detuning * detuning);
        weight /= 2.5;
    }
    return response;
}

} // namespace

Samples fanNoise(double rms, double seconds, int sampleRate, unsigned seed)
{
    Samples samples = whiteNoise(1, seconds, sampleRate, seed);
    const double follow = 1 - std::exp(-kTurn * 300 / sampleRate);
    double rumble = 0;
    for (float& sample : samples) {
        rumble += follow * (sample - rumble);
        sample = static_cast<float>(rumble + 0.03 * sample);
    }
    return withRms(samples, rms);
}

Samples voice(double seconds, int sampleRate)
{
    constexpr double kSyllablesPerSecond = 4;
    const double highestHz = std::min(3800.0, 0.45 * sampleRate);
    Samples samples = silence(seconds, sampleRate);
    double phase = 0;
    for (Frames frame = 0; frame < std::ssize(samples); ++frame) {
        const double time = secondsIn(frame, sampleRate);
        const double pitch = 135 + 25 * std::sin(kTurn * 0.7 * time) + 12 * std::sin(kTurn * 2.3 * time);
        phase += kTurn * pitch / sampleRate;
        const auto syllable = static_cast<int>(time * kSyllablesPerSecond);
        const std::complex<double> fundamental = std::polar(1.0, phase);
        std::complex<double> partial = fundamental;
        double value = 0;
        for (int harmonic = 1; harmonic * 172 < highestHz; ++harmonic, partial *= fundamental) {
            value += vowelResponse(harmonic * pitch, syllable) * partial.imag();
        }
        samples[frame] =
            static_cast<float>(value * std::pow(std::sin(kTurn / 2 * time * kSyllablesPerSecond), 2));
    }
    return withRms(samples, 0.1);
}

Mix::Mix(int sampleRate, const std::vector<Samples>& cleanChannels, const std::vector<Samples>& noiseChannels)
    : clean(audioOf(sampleRate, cleanChannels)), noise(audioOf(sampleRate, noiseChannels))
{
    std::vector<Samples> channels(cleanChannels.size());
    std::transform(cleanChannels.begin(), cleanChannels.end(), noiseChannels.begin(), channels.begin(), sum);
    noisy = audioOf(sampleRate, channels);
}

FrameRange Mix::during(double startSeconds, double endSeconds) const
{
    return {framesIn(startSeconds, noisy.sampleRate()), framesIn(endSeconds, noisy.sampleRate())};
}

Mix voiceInNoise(double seconds, int sampleRate, double snrDb)
{
    return {sampleRate,
            {joined({silence(1, sampleRate), voice(seconds, sampleRate), silence(1, sampleRate)})},
            {whiteNoise(0.1 * amplitudeFromDecibels(-snrDb), seconds + 2, sampleRate)}};
}

} // namespace sordino::test
