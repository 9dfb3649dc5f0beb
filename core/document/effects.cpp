#include "core/document/effects.h"

#include "core/audio/stretches.h"
#include "core/base/message.h"
#include "core/base/number_text.h"
#include "core/base/pairwise.h"
#include "core/dsp/conform.h"
#include "core/dsp/convolution.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/fade.h"
#include "core/dsp/stft.h"

namespace sordino {
namespace {

/// Lays `range` anew over the recording, stretch by stretch as `change` leaves it. It may reach past the end.
Audio rewritten(const Audio& audio, FrameRange range, Frames stretchLength,
                const std::function<void(AudioBuffer&)>& change, const BlockStore& store, const Job& job)
{
    Audio part(audio.sampleRate(), audio.channels());
    forEachStretch(range, stretchLength, job, [&](FrameRange stretch) {
        AudioBuffer samples = audio.read(stretch);
        change(samples);
        part.append(store.keep(std::move(samples)));
    });
    return audio.overwritten(range.start, part);
}

Frames usualBlockLength(const Audio& audio)
{
    return (Frames{1} << 18) / audio.channels();
}

/// Adds `other`, times a gain for each frame.
template <typename GainAt>
void addScaled(AudioBuffer& sum, const AudioBuffer& other, const GainAt& gainAt)
{
    for (int channel = 0; channel < sum.channels(); ++channel) {
        const auto target = sum.channel(channel);
        const auto source = other.channel(channel);
        for (Frames index = 0; index < sum.frames(); ++index) {
            target[index] += gainAt(sum.range().start + index) * source[index];
        }
    }
}

/// 1 in the band, and falling to 0 over two bins to each side, so that the filter's response is short.
std::vector<float> maskFor(FrequencyBand band, const Framing& framing, int sampleRate)
{
    const double binsPerHz = static_cast<double>(framing.fftSize()) / sampleRate;
    std::vector<float> mask(framing.bins());
    for (int bin = 0; bin < framing.bins(); ++bin) {
        const double outside = std::max(band.lowHz * binsPerHz - bin, bin - band.highHz * binsPerHz);
        mask[bin] = static_cast<float>(std::clamp((3 - outside) / 2, 0.0, 1.0));
    }
    return mask;
}

/// With the gain of the file, whatever its rate.
AudioBuffer responseFor(const Audio& audio, const Audio& response, bool keepsLevel, const BlockStore& store,
                        const Job& job)
{
    constexpr Frames kLongestResponse = Frames{1} << 22;
    if (const double limit = secondsIn(kLongestResponse, audio.sampleRate()); response.seconds() > limit) {
        throw Error(MessageId::ResponseTooLong, {numberText(response.seconds(), 1), numberText(limit, 1)});
    }
    const int channels = response.channels() == audio.channels() ? audio.channels() : 1;
    const Audio fitted = conformed(response, audio.sampleRate(), channels, store, job);
    AudioBuffer samples = fitted.read(fitted.range());
    const double energy = dotProduct<double, float>(samples.samples(), samples.samples()) / channels;
    if (energy == 0) {
        throw Error(MessageId::ResponseSilent);
    }
    const double gain =
        keepsLevel ? 1 / std::sqrt(energy) : static_cast<double>(response.sampleRate()) / audio.sampleRate();
    for (float& sample : samples.samples()) {
        sample = static_cast<float>(sample * gain);
    }
    return samples;
}

} // namespace

Audio scaled(const Audio& audio, FrameRange range, const std::function<float(Frames)>& gainAt,
             const BlockStore& store, const Job& job)
{
    const auto scale = [&](AudioBuffer& samples) {
        std::vector<float> gains(samples.frames());
        std::ranges::generate(gains,
                              [&, position = samples.range().start]() mutable { return gainAt(position++); });
        for (int channel = 0; channel < samples.channels(); ++channel) {
            transformPairwise(samples.channel(channel), gains, samples.channel(channel).begin(),
                              std::multiplies());
        }
    };
    return rewritten(audio, range, usualBlockLength(audio), scale, store, job);
}

Audio flipped(const Audio& audio, int channel, const BlockStore& store, const Job& job)
{
    const auto flip = [=](AudioBuffer& samples) {
        std::ranges::transform(samples.channel(channel), samples.channel(channel).begin(), std::negate());
    };
    return rewritten(audio, audio.range(), usualBlockLength(audio), flip, store, job);
}

Audio attenuated(const Audio& audio, FrameRange range, FrequencyBand band, double decibels,
                 const BlockStore& store, const Job& job)
{
    // A narrow box gets long frames, to spare what lies beside it.
    const double milliseconds = std::clamp(16'000 / std::max(band.highHz - band.lowHz, 1.0), 23.0, 186.0);
    const int length = fastSizeNear(milliseconds, audio.sampleRate());
    Stft stft({length, length / 4});
    const std::vector<float> mask = maskFor(band, stft.framing(), audio.sampleRate());
    const EdgeFades fades(range, audio.frames(), audio.sampleRate());
    const auto loss = static_cast<float>(1 - amplitudeFromDecibels(-decibels));

    const auto attenuate = [&](AudioBuffer& samples) {
        const AudioBuffer input = audio.read(samples.range().widened(length));
        AudioBuffer inBand(samples.channels(), samples.range());
        Spectra spectra(samples.channels(), stft.bins());
        const IndexRange frames = stft.framing().touching(samples.range());
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            stft.analyze(input, frame, spectra);
            spectra.apply(mask);
            stft.overlapAdd(spectra, frame, inBand);
        }
        addScaled(samples, inBand, [&](Frames position) { return -loss * fades.at(position); });
    };
    return rewritten(audio, range, usualBlockLength(audio), attenuate, store, job);
}

Audio convolved(const Audio& audio, FrameRange range, const Audio& response, const ConvolutionMix& mix,
                const BlockStore& store, const Job& job)
{
    const AudioBuffer taps = responseFor(audio, response, mix.keepsLevel, store, job.step(0, 0.05));
    Convolver convolver(taps, audio.channels());
    const EdgeFades fades(range, audio.frames(), audio.sampleRate());
    const auto convolve = [&](AudioBuffer& samples) {
        AudioBuffer sent(samples.channels(), samples.range());
        addScaled(sent, samples,
                  [&](Frames position) { return static_cast<float>(mix.wet) * fades.at(position); });
        addScaled(samples, sent, [](Frames /*position*/) { return -1.0F; });
        convolver.process(sent);
        addScaled(samples, sent, [](Frames /*position*/) { return 1.0F; });
    };
    const Frames tailEnd = range.end + taps.frames() - 1;
    return rewritten(audio, {range.start, mix.addsTail ? tailEnd : std::min(tailEnd, audio.frames())},
                     convolver.stretchLength(), convolve, store, job.step(0.05, 1));
}

} // namespace sordino
