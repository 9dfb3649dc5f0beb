#include "tests/support/voice_faults.h"

#include "core/dsp/burg.h"
#include "core/dsp/decibels.h"
#include "core/dsp/fft.h"
#include "tests/support/levels.h"

#include "core/dsp/cells.h"
#include <numbers>
#include <numeric>
#include <random>
#include <utility>

namespace sordino::test {
namespace {

/// The mean square over `seconds` around each sample.
Samples meanSquaresOf(const Samples& sound, double seconds, int sampleRate)
{
    std::vector<double> sums{0};
    for (const float sample : sound) {
        sums.push_back(sums.back() + double{sample} * sample);
    }
    Samples means(sound.size());
    for (Frames frame = 0; frame < std::ssize(sound); ++frame) {
        const FrameRange near = FrameRange{frame, frame + 1}
                                    .widened(framesIn(seconds / 2, sampleRate))
                                    .within({0, std::ssize(sound)});
        means[frame] =
            static_cast<float>((sums[near.end] - sums[near.start]) / static_cast<double>(near.length()));
    }
    return means;
}

double lowPassDb(double hz, double cornerHz, int order)
{
    return -decibelsFromPower(1 + std::pow(hz / cornerHz, 2 * order));
}

double bellDb(double hz, double centreHz, double octaves)
{
    return std::exp2(-std::pow(2 * std::log2(hz / centreHz) / octaves, 2));
}

} // namespace

Samples filtered(const Samples& sound, int sampleRate, const std::function<double(double)>& gainDbAt)
{
    Fft fft(fastSizeAtLeast(static_cast<int>(sound.size()) + sampleRate / 4));
    Samples samples = sound;
    samples.resize(fft.size());
    std::vector<Complex> spectrum(fft.bins());
    fft.forward(samples, spectrum);
    constexpr int kBinsPerGain = 16;
    float gain = 0;
    for (int bin = 0; bin < fft.bins(); ++bin) {
        if (bin % kBinsPerGain == 0) {
            gain = static_cast<float>(amplitudeFromDecibels(gainDbAt((bin + 0.5) * sampleRate / fft.size())) /
                                      fft.size());
        }
        spectrum[bin] *= gain;
    }
    fft.inverse(spectrum, samples);
    samples.resize(sound.size());
    return samples;
}

double bandDb(const Samples& sound, int sampleRate, double lowHz, double highHz)
{
    const int length = fastSizeNear(40, sampleRate);
    const Audio audio = audioOf(sampleRate, {sound});
    const Cells cells(audio.read(audio.range()), audio.range(), {length, length}, sampleRate, highHz);
    const std::vector<float> powers = cells.powersIn(cells.frames(), {lowHz, highHz});
    return decibelsFromPower(std::reduce(powers.begin(), powers.end(), 0.0) /
                             static_cast<double>(powers.size()));
}

Samples harshSibilants(const Samples& voice, int sampleRate, double overVoiceDb)
{
    Samples high = filtered(voice, sampleRate, [](double hz) { return lowPassDb(4000, hz, 6); });
    Samples isSibilant = meanSquaresOf(high, 0.02, sampleRate);
    const auto faintest = static_cast<float>(powerFromDecibels(levelDb(voice) - 25));
    std::ranges::transform(
        isSibilant, meanSquaresOf(voice, 0.02, sampleRate), isSibilant.begin(),
        [=](float own, float all) { return own > all / 2 && own > faintest ? 1.0F : 0.0F; });
    std::ranges::transform(high, meanSquaresOf(isSibilant, 0.01, sampleRate), high.begin(),
                           std::multiplies());
    const double share =
        std::reduce(isSibilant.begin(), isSibilant.end(), 0.0) / static_cast<double>(voice.size());
    return share == 0 ? high
                      : withRms(high, amplitudeFromDecibels(levelDb(voice) + overVoiceDb) * std::sqrt(share));
}

Samples pops(const Samples& voice, int sampleRate, unsigned seed)
{
    std::mt19937 random(seed);
    const auto between = [&](double lowest, double highest) {
        return std::uniform_real_distribution(lowest, highest)(random);
    };
    const Samples powers = meanSquaresOf(voice, 0.02, sampleRate);
    const double loud = powerFromDecibels(levelDb(voice)) / 4;
    const Frames length = sampleRate / 8;
    Samples result(voice.size());
    int syllables = 0;
    Frames lastLoud = 0;
    for (Frames frame = length; frame + length < std::ssize(voice); ++frame) {
        if (powers[frame] > loud && frame - std::exchange(lastLoud, frame) > sampleRate / 14 &&
            syllables++ % 3 == 0) {
            const double size = between(0.15, 0.6);
            const double hz = between(30, 80);
            const double decay = between(0.012, 0.03);
            const Frames start = frame - framesIn(between(0, 0.03), sampleRate);
            for (Frames index = 0; index < length; ++index) {
                const double time = secondsIn(index, sampleRate);
                result[start + index] += static_cast<float>(
                    size * std::sin(2 * std::numbers::pi * hz * time) * std::exp(-time / decay));
            }
        }
    }
    return result;
}

Samples mouthClicks(ClickKind kind, const Samples& voice, int sampleRate, unsigned seed)
{
    std::mt19937 random(seed);
    const auto between = [&](double lowest, double highest) {
        return std::uniform_real_distribution(lowest, highest)(random);
    };
    const Frames length = sampleRate / 200;
    const double rms = amplitudeFromDecibels(levelDb(voice));
    Samples clicks(voice.size());
    for (Frames count = 3 * std::ssize(voice) / sampleRate; count > 0; --count) {
        const auto start = static_cast<Frames>(between(0, static_cast<double>(std::ssize(voice) - length)));
        const double size = rms * between(0.2, 1);
        const double hz = between(1500, std::min(8000.0, 0.4 * sampleRate));
        const double decay = between(0.25e-3, 1e-3);
        for (Frames index = 0; index < length; ++index) {
            const double time = secondsIn(index, sampleRate);
            const double wave =
                kind == ClickKind::Ringing ? std::sin(2 * std::numbers::pi * hz * time) : between(-1, 1);
            clicks[start + index] += static_cast<float>(size * wave * std::exp(-time / decay));
        }
    }
    return clicks;
}

Samples breath(double rms, double seconds, int sampleRate, unsigned seed)
{
    Samples noise = filtered(pinkNoise(1, seconds, sampleRate, seed), sampleRate, [](double hz) {
        return lowPassDb(500, hz, 2) + lowPassDb(hz, 5000, 2) + 10 * bellDb(hz, 1600, 0.5) +
               8 * bellDb(hz, 2800, 0.4);
    });
    for (std::size_t index = 0; index < noise.size(); ++index) {
        noise[index] *= static_cast<float>(
            std::sin(std::numbers::pi * static_cast<double>(index) / static_cast<double>(noise.size())));
    }
    return withRms(noise, rms);
}

Samples withToneFault(ToneFault fault, const Samples& voice, int sampleRate)
{
    return filtered(voice, sampleRate, [=](double hz) {
        // In the order of ToneFault.
        return std::array{lowPassDb(hz, 1500, 2) * 0.75, 14 * bellDb(hz, 150, 2.2), lowPassDb(450, hz, 2),
                          13 * bellDb(hz, 3300, 1.8)}
            .at(static_cast<std::size_t>(fault));
    });
}

Samples whispered(const Samples& voice, int sampleRate)
{
    const Frames hop = sampleRate / 100;
    const Samples thin = withToneFault(ToneFault::Thin, voice, sampleRate);
    Samples result = whiteNoise(1, secondsIn(std::ssize(voice) + 1, sampleRate), sampleRate);
    result.resize(voice.size());
    BurgFit fit;
    for (Frames frame = 0; frame < std::ssize(voice); ++frame) {
        if (frame % hop == 0) {
            const FrameRange near =
                FrameRange{frame, frame + hop}.widened(hop).within({0, std::ssize(voice)});
            fit.fit({std::span(thin).subspan(near.start, near.length())}, 14);
        }
        double value = std::sqrt(fit.errorPower()) * result[frame];
        for (Frames lag = 1; lag < std::min(std::ssize(fit.filter()), frame); ++lag) {
            value -= fit.filter()[lag] * result[frame - lag];
        }
        result[frame] = static_cast<float>(value);
    }
    return result;
}

} // namespace sordino::test
