#include "tests/support/faults.h"

#include "core/audio/stretches.h"
#include "core/dsp/convolution.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/quantile.h"
#include "tests/support/levels.h"

#include <numbers>
#include <random>

namespace sordino::test {

Samples driftingHum(double hz, double driftHz, double seconds, int sampleRate)
{
    constexpr double kTurn = 2 * std::numbers::pi;
    Samples hum = silence(seconds, sampleRate);
    double phase = 0;
    for (std::size_t index = 0; index < hum.size(); ++index) {
        phase += kTurn * (hz + driftHz * std::sin(kTurn * static_cast<double>(index) / sampleRate / 6)) /
                 sampleRate;
        for (int harmonic = 1; harmonic <= 11; ++harmonic) {
            hum[index] += static_cast<float>(std::sin(harmonic * (phase + harmonic)) / harmonic);
        }
    }
    return withRms(hum, 1);
}

Samples clickTrain(ClickKind kind, double perSecond, double size, double seconds, int sampleRate,
                   unsigned seed)
{
    std::mt19937 generator(seed);
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(generator);
    };
    Samples clicks = silence(seconds, sampleRate);
    for (int count = 0; count < perSecond * seconds; ++count) {
        const Frames start = framesIn(between(0.01, seconds - 0.01), sampleRate);
        const double peak = size * between(2, 8) * (between(0, 1) < 0.5 ? -1 : 1);
        const double length = kind == ClickKind::Impulse ? between(0.5, 3) : between(1e-4, 1e-3) * sampleRate;
        const double radians = 2 * std::numbers::pi * between(2000, 7000) / sampleRate;
        for (int index = 0; index < length; ++index) {
            const double wave = kind == ClickKind::Burst ? between(-1, 1) : std::cos(radians * index);
            clicks[start + index] += static_cast<float>(
                kind == ClickKind::Impulse ? peak : peak * wave * std::exp(-4 * index / length));
        }
    }
    return clicks;
}

Samples clippedTo(float lowest, float highest, Samples samples)
{
    std::ranges::transform(samples, samples.begin(),
                           [=](float sample) { return std::clamp(sample, lowest, highest); });
    return samples;
}

Samples withShareClipped(double share, const Samples& sound)
{
    Samples sizes(sound.size());
    std::ranges::transform(sound, sizes.begin(), [](float sample) { return std::abs(sample); });
    const float limit = quantile(sizes, 1 - share);
    return clippedTo(-limit, limit, sound);
}

Samples inEchoingRoom(const Samples& sound, double decaySeconds, int sampleRate, unsigned seed)
{
    Samples response = whiteNoise(1, decaySeconds, sampleRate, seed);
    for (std::size_t index = 0; index < response.size(); ++index) {
        response[index] *= static_cast<float>(
            std::pow(1e-3, static_cast<double>(index) / static_cast<double>(response.size())));
    }
    response = withRms(response, 1 / std::sqrt(response.size()));
    response.front() = 1;
    const Audio dry = audioOf(sampleRate, {scaled(sound, std::sqrt(0.5))});
    Convolver convolver(audioOf(sampleRate, {response}).read({0, std::ssize(response)}), 1);
    Samples wet;
    forEachStretch(dry.range(), convolver.stretchLength(), {}, [&](FrameRange stretch) {
        AudioBuffer samples = dry.read(stretch);
        convolver.process(samples);
        std::ranges::copy(samples.channel(0), std::back_inserter(wet));
    });
    return wet;
}

Samples rumble(double seconds, int sampleRate, unsigned seed)
{
    Samples samples = whiteNoise(1, seconds, sampleRate, seed);
    for (int pole = 0; pole < 3; ++pole) {
        double held = 0;
        for (float& sample : samples) {
            held += (sample - held) * 2 * std::numbers::pi * 30 / sampleRate;
            sample = static_cast<float>(held);
        }
    }
    return withRms(samples, 1);
}

Samples withHoles(Samples sound, const std::vector<FrameRange>& holes)
{
    for (const FrameRange hole : holes) {
        std::ranges::fill(std::span(sound).subspan(hole.start, hole.length()), 0.0F);
    }
    return sound;
}

std::vector<FrameRange> holesInLoudParts(const Samples& sound, double holeSeconds, int sampleRate)
{
    const Frames length = framesIn(holeSeconds, sampleRate);
    const auto levelAt = [&](Frames start) { return levelDb(std::span(sound).subspan(start, length)); };
    std::vector<FrameRange> holes;
    for (Frames second = 0; second + sampleRate <= std::ssize(sound); second += sampleRate) {
        std::vector<Frames> starts;
        for (Frames start = second + sampleRate / 4; start + length <= second + 3 * sampleRate / 4;
             start += length) {
            starts.push_back(start);
        }
        const Frames loudest = std::ranges::max(starts, {}, [&](Frames start) {
            return std::min(levelAt(start - length), levelAt(start + length));
        });
        holes.push_back({loudest, loudest + length});
    }
    return holes;
}

Mix withDropouts(const Mix& mix)
{
    std::vector<FrameRange> holes;
    for (int quarter = 0; 0.25 * quarter + 0.2 < mix.noisy.seconds(); ++quarter) {
        holes.push_back(mix.during(0.25 * quarter + 0.1, 0.25 * quarter + 0.106));
    }
    std::vector<Samples> clean;
    std::vector<Samples> noise;
    for (int channel = 0; channel < mix.noisy.channels(); ++channel) {
        clean.push_back(samplesOf(mix.clean, channel));
        noise.push_back(sum(withHoles(samplesOf(mix.noisy, channel), holes), scaled(clean.back(), -1)));
    }
    return {mix.noisy.sampleRate(), clean, noise};
}

Mix withEveryFault(const Mix& mix)
{
    constexpr float kUnclipped = std::numeric_limits<float>::max();
    const int rate = mix.noisy.sampleRate();
    const double seconds = mix.noisy.seconds() + 1;
    const Samples hum = driftingHum(50, 0.05, seconds, rate);
    const Samples clicks = clickTrain(ClickKind::Impulse, 4, 8, seconds, rate);
    const Samples first = samplesOf(mix.noise);
    std::vector<Samples> clean;
    std::vector<Samples> noise;
    for (int channel = 0; channel < mix.noisy.channels(); ++channel) {
        const Samples own = samplesOf(mix.noise, channel);
        const double rms = std::sqrt(dotProduct<double, float>(own, own) /
                                     static_cast<double>(std::max<std::size_t>(own.size(), 1)));
        clean.push_back(samplesOf(mix.clean, channel));
        const Samples before = sum(clean.back(), own);
        const auto limit = static_cast<float>(0.8 * largestDifference(before, Samples(before.size())));
        const double size = std::copysign(rms, dotProduct<double, float>(own, first));
        // Clipping would cut the clicks down to the level of the noise, so it spares one side.
        const Samples noisy = sum(before, scaled(sum(hum, clicks), size));
        noise.push_back(
            sum(size > 0 ? clippedTo(-limit, kUnclipped, noisy) : clippedTo(-kUnclipped, limit, noisy),
                scaled(clean.back(), -1)));
    }
    return {rate, clean, noise};
}

} // namespace sordino::test
