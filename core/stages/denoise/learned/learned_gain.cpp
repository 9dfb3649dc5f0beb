#include "core/stages/denoise/learned/learned_gain.h"

#include "core/base/job.h"
#include "core/dsp/learned/layout.h"
#include "core/stages/denoise/learned/bin_gains.h"

namespace sordino::learned {
namespace {

CentredStft shortStftFor(int sampleRate)
{
    const int length = fastSizeAtLeast(static_cast<int>(framesIn(kFrameSeconds, sampleRate)));
    return {length, length / 2};
}

std::vector<float> expectedBands(const NoiseProfile& profile, int sampleRate, const Framing& framing)
{
    std::vector<float> bands(kBands);
    averageBands(expectedPower(profile, sampleRate, framing), bands);
    return bands;
}

/// As many as both have. At low sample rates the low band has more than the recording, and those stay silent.
void copyBins(std::span<const Complex> source, std::span<Complex> target)
{
    std::copy_n(source.begin(), std::min(source.size(), target.size()), target.begin());
}

void addLowBand(const Spectra& low, Spectra& spectra)
{
    for (int channel = 0; channel < low.channels(); ++channel) {
        const auto sums = spectra.channel(channel).first(std::min(spectra.bins(), kLowBins));
        std::transform(sums.begin(), sums.end(), low.channel(channel).begin(), sums.begin(), std::plus());
    }
}

} // namespace

LearnedGain::LearnedGain(int sampleRate, int channels, const NoiseTrack& noise)
    : stft_(shortStftFor(sampleRate)), lowStft_(kLowFrame, kLowFrame / 2),
      noise_(noise, sampleRate, stft_.framing()),
      bandNoise_(noise, sampleRate, stft_.framing(), expectedBands), network_(activations_),
      longPass_(noise, sampleRate, channels, stft_.framing(), activations_), frame_(channels, stft_.bins()),
      lowFrame_(channels, kLowBins)
{
}

Frames LearnedGain::margin(const Weights& weights) const
{
    // The grids repeat after two hops, so these two samples show how far any can reach.
    const Frames hop = stft_.framing().hop;
    return std::max(stft_.samplesUnder(extentsFor(weights, {0, 1}).input).end,
                    2 * hop - stft_.samplesUnder(extentsFor(weights, {2 * hop - 1, 2 * hop}).input).start) +
           hop;
}

void LearnedGain::process(const Weights& weights, Hints hints, const AudioBuffer& input, AudioBuffer& output,
                          const std::stop_token& stop)
{
    const Extents extents = extentsFor(weights, output.range());
    observe(input, extents, stop);
    bandFeatures(seen_, extents.features, network_.features());
    network_.run(weights.band, hints, stop);
    makeFirstEstimate(extents.gains);
    correction_.reset(input.channels(), lowStft_.samplesUnder(extents.output));
    longPass_.correct(weights.fine, low_, seen_, network_.summary(), correction_, stop);
    synthesize(extents.output, output, stop);
}

LearnedGain::Extents LearnedGain::extentsFor(const Weights& weights, FrameRange samples) const
{
    const IndexRange output = stft_.framesTouching(samples);
    const IndexRange gains =
        lowStft_.framesTouching(longPass_.samplesNeededFor(weights.fine, lowStft_.samplesUnder(output)));
    const IndexRange features = gains.widened(BandNetwork::reach(weights.band));
    return {output, gains, features, features.widened(kFeatureReach + 1)};
}

void LearnedGain::observe(const AudioBuffer& input, const Extents& extents, const std::stop_token& stop)
{
    spectra_.reshape(extents.gains, input.channels() * stft_.bins());
    seen_.bands.reshape(extents.input, kBands);
    seen_.noise.reshape(extents.input, kBands);
    const IndexRange longFrames = longFramesAround(extents.features);
    low_.reset(input.channels(), longPass_.samplesUnder(longFrames));

    std::vector<float> power(stft_.bins());
    auto spectraOf = stft_.readerOf(input, extents.input);
    lowStft_.overlapAdd(extents.input, low_, [&](FrameIndex frame) -> const Spectra& {
        throwIfStopped(stop);
        const Spectra& spectra = spectraOf(frame);
        spectra.meanPower(power);
        averageBands(power, seen_.bands[frame]);
        std::ranges::copy(bandNoise_.at(stft_.uncentred(frame)), seen_.noise[frame].begin());
        for (int channel = 0; channel < input.channels(); ++channel) {
            copyBins(spectra.channel(channel), lowFrame_.channel(channel));
            if (extents.gains.contains(frame)) {
                copyBins(spectra.channel(channel), stored(frame, channel));
            }
        }
        return lowFrame_;
    });
    longPass_.observe(low_, longFrames, seen_);
}

void LearnedGain::makeFirstEstimate(IndexRange frames)
{
    low_.reset(low_.channels(), lowStft_.samplesUnder(frames));
    std::vector<float> gains(kLowBins);
    lowStft_.overlapAdd(frames, low_, [&](FrameIndex frame) -> const Spectra& {
        recall(frame, lowFrame_);
        spreadOverBins(network_.gains()[frame], gains);
        lowFrame_.apply(gains);
        return lowFrame_;
    });
}

void LearnedGain::synthesize(IndexRange frames, AudioBuffer& output, const std::stop_token& stop)
{
    std::vector<float> power(stft_.bins());
    std::vector<float> gains(stft_.bins());
    auto correctionOf = lowStft_.readerOf(correction_, frames);
    stft_.overlapAdd(frames, output, [&](FrameIndex frame) -> const Spectra& {
        throwIfStopped(stop);
        recall(frame, frame_);
        spreadOverBins(network_.gains()[frame], gains);
        frame_.meanPower(power);
        keepUltrasound(power, noise_.at(stft_.uncentred(frame)), gains);
        frame_.apply(gains);
        addLowBand(correctionOf(frame), frame_);
        return frame_;
    });
}

std::span<Complex> LearnedGain::stored(FrameIndex frame, int channel)
{
    return spectra_[frame].subspan(channel * stft_.bins(), stft_.bins());
}

void LearnedGain::recall(FrameIndex frame, Spectra& spectra)
{
    for (int channel = 0; channel < spectra.channels(); ++channel) {
        copyBins(stored(frame, channel), spectra.channel(channel));
    }
}

} // namespace sordino::learned
