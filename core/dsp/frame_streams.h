#pragma once

#include "core/dsp/stft.h"

namespace sordino {

/// A batch of STFT frames that are transformed together by an FftBatch. It holds all their spectra, and the
/// samples of the rows that are being transformed.
class FrameBatch {
public:
    FrameBatch(Stft& stft, int channels);

    int capacity() const { return static_cast<int>(spectra_.size()); }
    Spectra& operator[](int slot) { return spectra_[slot]; }

    /// Slot n is for `frames[n]`.
    void analyze(const AudioBuffer& input, std::span<const FrameIndex> frames);
    void overlapAdd(std::span<const FrameIndex> frames, AudioBuffer& output);

private:
    /// Calls `work` with up to FftBatch::kRows rows at a time. A row is one channel of one slot.
    template <typename Work>
    void inRows(int slots, const Work& work);

    Stft& stft_;
    std::vector<Spectra> spectra_;
    /// Where the FFT's unused rows go.
    Spectra spare_;
    AudioBuffer samples_;
};

/// Gives the frames of a stretch in rising order, several times as fast as Stft::analyze() would, and equal
/// to that within rounding. `stft` and `input` must outlive it.
class FrameReader {
public:
    /// It analyses ahead in batches of every `step`th frame, but never frame `end` or a later one.
    FrameReader(Stft& stft, const AudioBuffer& input, FrameIndex end, int step = 1)
        : batch_(stft, input.channels()), input_(input), end_(end), step_(step)
    {
    }

    /// Valid until a later frame is asked for. The caller may modify it.
    Spectra& at(FrameIndex frame);

private:
    FrameBatch batch_;
    const AudioBuffer& input_;
    FrameIndex end_;
    int step_;
    std::vector<FrameIndex> frames_;
};

/// The batched form of Stft::overlapAdd(). The output is complete only after finish().
class FrameWriter {
public:
    FrameWriter(Stft& stft, AudioBuffer& output) : batch_(stft, output.channels()), output_(output) {}

    void add(const Spectra& spectra, FrameIndex frame);
    void finish();

private:
    FrameBatch batch_;
    AudioBuffer& output_;
    std::vector<FrameIndex> frames_;
};

} // namespace sordino
