#include "core/stages/denoise/learned/learned_gain.h"

#include "core/base/job.h"
#include "core/dsp/learned/layout.h"
#include "core/stages/denoise/learned/bin_gains.h"

namespace sordino::learned {
namespace {

/// The short frames to each side that a frame's features depend on.
constexpr int kInputReach = kFeatureReach + 1;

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
    const auto inputFor = [&](Frames sample) {
        return stft_.samplesUnder(extentsFor(weights, stft_.framesTouching({sample, sample + 1})).input);
    };
    return std::max(inputFor(0).end, 2 * hop - inputFor(2 * hop - 1).start) + hop;
}

void LearnedGain::process(const Weights& weights, Hints hints, const AudioBuffer& input, AudioBuffer& output,
                          const std::stop_token& stop)
{
    // Longer pieces take more memory, and shorter ones more time.
    constexpr FrameIndex kMostPieceFrames = 320;
    const IndexRange frames = stft_.framesTouching(output.range());
    const auto pieces = std::max<std::int64_t>(ceilDivide(frames.length(), kMostPieceFrames), 1);
    const auto startOf = [&](std::int64_t index) { return frames.start + frames.length() * index / pieces; };
    const auto extentsOf = [&](std::int64_t index) {
        return extentsFor(weights, {startOf(index), startOf(index + 1)});
    };
    Piece piece{&weights, hints, extentsOf(0)};
    FrameIndex firstFresh = goesOn(piece, input) ? last_->extents.features.end : piece.extents.features.start;
    last_.reset();
    for (std::int64_t index = 0; index < pieces; ++index) {
        piece.extents = extentsOf(index);
        processPiece(piece, firstFresh, input, output, stop);
        firstFresh = piece.extents.features.end;
    }
    remember(piece, input);
}

/// The features before `firstFresh` went through the band network in the piece before.
void LearnedGain::processPiece(const Piece& piece, FrameIndex firstFresh, const AudioBuffer& input,
                               AudioBuffer& output, const std::stop_token& stop)
{
    const Extents& extents = piece.extents;
    const IndexRange fresh{firstFresh, extents.features.end};
    observe(input, {extents.gains.start, fresh.end}, fresh, stop);
    bandFeatures(seen_, fresh, network_.features());
    network_.run(piece.weights->band, piece.hints, extents.gains, stop);
    makeFirstEstimate(extents.gains);
    correction_.reset(input.channels(), lowStft_.samplesUnder(extents.output));
    longPass_.correct(piece.weights->fine, low_, seen_, network_.summary(), correction_, stop);
    synthesize(extents.output, output, stop);
}

LearnedGain::Extents LearnedGain::extentsFor(const Weights& weights, IndexRange output) const
{
    const IndexRange gains =
        lowStft_.framesTouching(longPass_.samplesNeededFor(weights.fine, lowStft_.samplesUnder(output)));
    const IndexRange features = gains.widened(BandNetwork::reach(weights.band));
    return {output, gains, features, features.widened(kInputReach)};
}

bool LearnedGain::goesOn(const Piece& piece, const AudioBuffer& input) const
{
    if (!last_ || last_->weights != piece.weights || last_->hints != piece.hints ||
        !last_->extents.gains.contains(piece.extents.gains.start) ||
        piece.extents.gains.end <= last_->extents.gains.end) {
        return false;
    }
    // The same frames may come with other samples, as when the steps before have only been previewed.
    const FrameRange shared{stft_.samplesUnder(piece.extents.input).start, lastInput_.range().end};
    bool isSame = lastInput_.range().contains(shared);
    for (int channel = 0; isSame && channel < input.channels(); ++channel) {
        isSame = std::ranges::equal(input.channel(channel, shared), lastInput_.channel(channel, shared));
    }
    return isSame;
}

void LearnedGain::remember(const Piece& piece, const AudioBuffer& input)
{
    // Calls overlap a little where the caller needs a margin of its own.
    constexpr FrameIndex kMostOverlap = 24;
    const FrameIndex reach = piece.extents.input.end - piece.extents.output.end;
    const IndexRange frames{piece.extents.output.end - kMostOverlap - reach, piece.extents.input.end};
    const FrameRange samples = stft_.samplesUnder(frames.within(piece.extents.input));
    lastInput_.reshape(input.channels(), samples);
    for (int channel = 0; channel < input.channels(); ++channel) {
        std::ranges::copy(input.channel(channel, samples), lastInput_.channel(channel).begin());
    }
    last_ = piece;
}

/// Takes in what the features of the `fresh` frames need, and keeps what it has of `frames` before them.
void LearnedGain::observe(const AudioBuffer& input, IndexRange frames, IndexRange fresh,
                          const std::stop_token& stop)
{
    const IndexRange held{std::min(frames.start, fresh.start), frames.end};
    spectra_.slideTo(frames, input.channels() * stft_.bins());
    seen_.bands.slideTo(held.widened(kInputReach), kBands);
    seen_.noise.slideTo(held.widened(kInputReach), kBands);
    low_.reset(input.channels(), longPass_.samplesUnder(longFramesAround(fresh)));

    std::vector<float> power(stft_.bins());
    auto spectraOf = stft_.readerOf(input, fresh.widened(kInputReach));
    lowStft_.overlapAdd(fresh.widened(kInputReach), low_, [&](FrameIndex frame) -> const Spectra& {
        throwIfStopped(stop);
        const Spectra& spectra = spectraOf(frame);
        spectra.meanPower(power);
        averageBands(power, seen_.bands[frame]);
        std::ranges::copy(bandNoise_.at(stft_.uncentred(frame)), seen_.noise[frame].begin());
        for (int channel = 0; channel < input.channels(); ++channel) {
            copyBins(spectra.channel(channel), lowFrame_.channel(channel));
            if (frames.contains(frame)) {
                copyBins(spectra.channel(channel), stored(frame, channel));
            }
        }
        return lowFrame_;
    });
    longPass_.observe(low_, longFramesAround(held), longFramesAround(fresh), seen_);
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
    std::vector<float> gains(stft_.bins());
    auto correctionOf = lowStft_.readerOf(correction_, frames);
    stft_.overlapAdd(frames, output, [&](FrameIndex frame) -> const Spectra& {
        throwIfStopped(stop);
        recall(frame, frame_);
        spreadOverBins(network_.gains()[frame], gains);
        keepUltrasound(frame_, noise_.at(stft_.uncentred(frame)), gains);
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
