#pragma once

#include "core/stages/denoise/learned/long_pass.h"

#include <optional>

namespace sordino::learned {

/// Denoises with the built-in models, which docs/model.md describes. They share its working memory.
///
/// One network sets a gain for each band of short frames. The low band of that first estimate goes to a
/// second network, in long frames, whose correction is added to the short spectra before they become audio.
///
/// A call that goes on where the last one ended reuses the work in their margins. The result is the
/// same, bit for bit.
class LearnedGain {
public:
    LearnedGain(int sampleRate, int channels, const NoiseTrack& noise);
    LearnedGain(const LearnedGain&) = delete;
    LearnedGain& operator=(const LearnedGain&) = delete;

    /// As those of a Processor.
    Frames margin(const Weights& weights) const;
    void process(const Weights& weights, Hints hints, const AudioBuffer& input, AudioBuffer& output,
                 const std::stop_token& stop);

private:
    /// The short frames that each step must cover; each range holds the one before.
    struct Extents {
        IndexRange output;
        IndexRange gains;
        IndexRange features;
        IndexRange input;
    };

    /// A part of a call, which goes through all steps at once.
    struct Piece {
        const Weights* weights = nullptr;
        Hints hints;
        Extents extents;
    };

    Extents extentsFor(const Weights& weights, IndexRange output) const;
    bool goesOn(const Piece& piece, const AudioBuffer& input) const;
    void remember(const Piece& piece, const AudioBuffer& input);
    void processPiece(const Piece& piece, FrameIndex firstFresh, const AudioBuffer& input,
                      AudioBuffer& output, const std::stop_token& stop);
    void observe(const AudioBuffer& input, IndexRange frames, IndexRange fresh, const std::stop_token& stop);
    void makeFirstEstimate(IndexRange frames);
    void synthesize(IndexRange frames, AudioBuffer& output, const std::stop_token& stop);
    std::span<Complex> stored(FrameIndex frame, int channel);
    void recall(FrameIndex frame, Spectra& spectra);

    CentredStft stft_;
    CentredStft lowStft_;
    NoisePower noise_;
    NoisePower bandNoise_;
    Activations activations_;
    BandNetwork network_;
    LongPass longPass_;

    /// The end of the last call and of its input, unless that call was cancelled.
    std::optional<Piece> last_;
    AudioBuffer lastInput_;

    Observation seen_;
    /// Of the input, from the start of Extents::gains. A row holds one channel after the other.
    RowsOf<Complex> spectra_;
    Spectra frame_;
    Spectra lowFrame_;
    AudioBuffer low_;
    AudioBuffer correction_;
};

} // namespace sordino::learned
