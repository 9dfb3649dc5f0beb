#include "tests/support/signals.h"

#include "core/dsp/decibels.h"
#include "tests/support/levels.h"

#include <array>
#include <complex>
#include <numbers>
#include <random>

namespace sordino::test {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

Samples withRms(const Samples& samples, double rms)
{
    return scaled(samples, rms / amplitudeFromDecibels(levelDb(samples)));
}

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

Samples silence(double seconds, int sampleRate)
{
    return Samples(framesIn(seconds, sampleRate));
}

Samples tone(double hz, double amplitude, double seconds, int sampleRate)
{
    Samples samples = silence(seconds, sampleRate);
    for (Frames frame = 0; frame < std::ssize(samples); ++frame) {
        samples[frame] = static_cast<float>(amplitude * std::sin(kTurn * hz * secondsIn(frame, sampleRate)));
    }
    return samples;
}

Samples whiteNoise(double rms, double seconds, int sampleRate, unsigned seed)
{
    std::mt19937 generator(seed);
    std::normal_distribution<double> normal(0, rms);
    Samples samples = silence(seconds, sampleRate);
    std::generate(samples.begin(), samples.end(), [&] { return static_cast<float>(normal(generator)); });
    return samples;
}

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

Samples scaled(Samples samples, double factor)
{
    for (float& sample : samples) {
        sample *= static_cast<float>(factor);
    }
    return samples;
}

Samples sum(Samples a, const Samples& b)
{
    for (std::size_t index = 0; index < std::min(a.size(), b.size()); ++index) {
        a[index] += b[index];
    }
    return a;
}

Samples joined(std::initializer_list<Samples> parts)
{
    Samples all;
    for (const Samples& part : parts) {
        all.insert(all.end(), part.begin(), part.end());
    }
    return all;
}

Audio audioOf(int sampleRate, const std::vector<Samples>& channels)
{
    AudioBuffer buffer(static_cast<int>(channels.size()), {0, std::ssize(channels.front())});
    for (int channel = 0; channel < buffer.channels(); ++channel) {
        std::copy_n(channels[channel].begin(), buffer.frames(), buffer.channel(channel).begin());
    }
    return {sampleRate, std::move(buffer)};
}

Samples samplesOf(const Audio& audio, int channel)
{
    return samplesOf(audio, audio.range(), channel);
}

Samples samplesOf(const Audio& audio, FrameRange range, int channel)
{
    Samples samples(range.length());
    audio.readChannel(channel, range.start, std::span(samples));
    return samples;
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
