#pragma once

#include "core/dsp/frame_streams.h"

namespace sordino::learned {

/// An Stft with a sine window, whose frame t is centred on sample t * hop. Frames of different lengths and
/// sample rates then line up by their numbers.
class CentredStft {
public:
    CentredStft(int length, int hop) : stft_({length, hop, WindowShape::Sine}), shift_(length / hop / 2) {}

    const Framing& framing() const { return stft_.framing(); }
    int bins() const { return stft_.bins(); }

    /// The frame's number in an Stft or NoisePower of the same framing.
    FrameIndex uncentred(FrameIndex frame) const { return frame - shift_; }

    IndexRange framesTouching(FrameRange samples) const
    {
        return framing().touching(samples).shifted(shift_);
    }

    FrameRange samplesUnder(IndexRange frames) const
    {
        return {framing().extent(uncentred(frames.start)).start,
                framing().extent(uncentred(frames.end - 1)).end};
    }

    /// A function that gives the spectra of each of `frames` in rising order, as FrameReader::at() does.
    auto readerOf(const AudioBuffer& input, IndexRange frames)
    {
        return [this, reader = FrameReader(stft_, input, uncentred(frames.end))](
                   FrameIndex frame) mutable -> const Spectra& { return reader.at(uncentred(frame)); };
    }

    /// Adds `spectraOf(frame)` for each of `frames` in order.
    template <typename SpectraOf>
    void overlapAdd(IndexRange frames, AudioBuffer& output, const SpectraOf& spectraOf)
    {
        FrameWriter writer(stft_, output);
        for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
            writer.add(spectraOf(frame), uncentred(frame));
        }
        writer.finish();
    }

private:
    Stft stft_;
    int shift_;
};

} // namespace sordino::learned
