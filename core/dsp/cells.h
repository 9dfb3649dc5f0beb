#pragma once

#include "core/dsp/frequency_band.h"
#include "core/dsp/rows.h"
#include "core/dsp/stft.h"

#include <functional>

namespace sordino {

/// The power in each cell of a stretch's STFT, as the mean of the channels. The cells of a frame add up to
/// the mean square of its samples.
class Cells {
public:
    /// Of the frames that lie wholly in `range`, which `samples` must cover.
    Cells(const AudioBuffer& samples, FrameRange range, Framing framing, int sampleRate, double highestHz);

    const Framing& framing() const { return framing_; }
    IndexRange frames() const { return frames_; }
    int bins() const { return bins_; }
    std::span<const float> operator[](FrameIndex frame) const { return powers_[frame]; }

    double hzOf(std::int64_t bin) const { return static_cast<double>(bin) * binHz_; }
    IndexRange binsOf(FrequencyBand band) const;
    /// The number of hops in a duration.
    std::int64_t hopsIn(double milliseconds) const { return std::llround(milliseconds / hopMilliseconds_); }
    Frames centreOf(FrameIndex frame) const { return framing_.extent(frame).centre(); }
    FrameRange extentOf(IndexRange frames) const
    {
        return {framing_.extent(frames.start).start, framing_.extent(frames.end - 1).end};
    }

    float powerIn(FrameIndex frame, FrequencyBand band) const;
    /// The power of `band` in each of `frames`, as far as they lie in frames().
    std::vector<float> powersIn(IndexRange frames, FrequencyBand band) const;

    /// Gets a gain of 1 for each of bins(), and may change them. Higher bins get the last one's gain.
    using Gains = std::function<void(FrameIndex, std::span<float>)>;
    /// Adds to `removed` what the gains take from `frames` of `samples`.
    void cut(const AudioBuffer& samples, IndexRange frames, const Gains& setGains,
             AudioBuffer& removed) const;

private:
    Framing framing_;
    double binHz_;
    double hopMilliseconds_;
    int bins_;
    IndexRange frames_;
    RowsOf<float> powers_;
};

/// Frames of about `milliseconds` that overlap by three quarters.
inline Framing framingNear(double milliseconds, int sampleRate)
{
    const int length = fastSizeNear(milliseconds, sampleRate);
    return {length, length / 4};
}

} // namespace sordino
