#pragma once

#include "core/dsp/stft.h"

namespace sordino::learned {

/// An Stft with a sine window, whose frame t is centred on sample t * hop. Frames of different lengths and
/// sample rates then line up by their numbers.
class CentredStft {
public:
    CentredStft(int length, int hop) : stft_({length, hop, WindowShape::Sine}), shift_(length / hop / 2) {}

    const Framing& framing() const { return stft_.framing(); }
    int bins() const { return stft_.bins(); }

    /// The frame's number in an Stft or NoisePower of the same framing.
    FrameIndex uncentred(Frames frame) const { return frame - shift_; }

    FrameRange framesTouching(FrameRange samples) const
    {
        const FrameIndices frames = framing().touching(samples);
        return {frames.first + shift_, frames.end + shift_};
    }

    FrameRange samplesUnder(FrameRange frames) const
    {
        return {framing().extent(uncentred(frames.start)).start,
                framing().extent(uncentred(frames.end - 1)).end};
    }

    void analyze(const AudioBuffer& input, Frames frame, Spectra& spectra)
    {
        stft_.analyze(input, uncentred(frame), spectra);
    }

    void overlapAdd(const Spectra& spectra, Frames frame, AudioBuffer& output)
    {
        stft_.overlapAdd(spectra, uncentred(frame), output);
    }

private:
    Stft stft_;
    int shift_;
};

} // namespace sordino::learned
