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

/// At low sample rates the low band has more bins than the recording, and the rest is silent.
void copyLowBand(const Spectra& spectra, Spectra& low)
{
    for (int channel = 0; channel < low.channels(); ++channel) {
        std::copy_n(spectra.channel(channel).begin(), std::min(spectra.bins(), kLowBins),
                    low.channel(channel).begin());
    }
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
    : channels_(channels), stft_(shortStftFor(sampleRate)), lowStft_(kLowFrame, kLowFrame / 2),
      noise_(noise, sampleRate, stft_.framing()), network_(activations_),
      longPass_(noise, sampleRate, channels, stft_.framing(), activations_)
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
    makeFirstEstimate(extents);
    correction_.reset(channels_, lowStft_.samplesUnder(extents.output));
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
    spectra_.resize(extents.output.length(), Spectra(channels_, stft_.bins()));
    lowSpectra_.resize(extents.input.length(), Spectra(channels_, kLowBins));
    seen_.bands.reshape(extents.input, kBands);
    seen_.noise.reshape(extents.input, kBands);

    std::vector<float> power(stft_.bins());
    stft_.analyze(input, extents.input, [&](FrameIndex frame, Spectra& spectra) {
        throwIfStopped(stop);
        spectra.meanPower(power);
        averageBands(power, seen_.bands[frame]);
        averageBands(noise_.at(stft_.uncentred(frame)), seen_.noise[frame]);
        copyLowBand(spectra, lowSpectra_[frame - extents.input.start]);
        if (extents.output.contains(frame)) {
            spectra_[frame - extents.output.start] = spectra;
        }
    });

    const IndexRange longFrames = longFramesAround(extents.features);
    low_.reset(channels_, longPass_.samplesUnder(longFrames));
    lowStft_.overlapAdd(extents.input, low_, [&](FrameIndex frame) -> const Spectra& {
        return lowSpectra_[frame - extents.input.start];
    });
    longPass_.observe(low_, longFrames, seen_);
}

void LearnedGain::makeFirstEstimate(const Extents& extents)
{
    low_.reset(channels_, lowStft_.samplesUnder(extents.gains));
    std::vector<float> gains(kLowBins);
    lowStft_.overlapAdd(extents.gains, low_, [&](FrameIndex frame) -> const Spectra& {
        Spectra& low = lowSpectra_[frame - extents.input.start];
        spreadOverBins(network_.gains()[frame], gains);
        low.apply(gains);
        return low;
    });
}

void LearnedGain::synthesize(IndexRange frames, AudioBuffer& output, const std::stop_token& stop)
{
    std::vector<float> power(stft_.bins());
    std::vector<float> gains(stft_.bins());
    lowStft_.analyze(correction_, frames, [&](FrameIndex frame, const Spectra& change) {
        throwIfStopped(stop);
        Spectra& spectra = spectra_[frame - frames.start];
        spreadOverBins(network_.gains()[frame], gains);
        spectra.meanPower(power);
        keepUltrasound(power, noise_.at(stft_.uncentred(frame)), gains);
        spectra.apply(gains);
        addLowBand(change, spectra);
    });
    stft_.overlapAdd(frames, output,
                     [&](FrameIndex frame) -> const Spectra& { return spectra_[frame - frames.start]; });
}

} // namespace sordino::learned
