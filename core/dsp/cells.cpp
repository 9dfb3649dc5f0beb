#include "core/dsp/cells.h"

#include "core/dsp/frame_streams.h"

#include <numeric>

namespace sordino {

Cells::Cells(const AudioBuffer& samples, FrameRange range, Framing framing, int sampleRate, double highestHz)
    : framing_(framing), binHz_(static_cast<double>(sampleRate) / framing.fftSize()),
      hopMilliseconds_(1000 * secondsIn(framing.hop, sampleRate)),
      bins_(std::min(framing.bins(), static_cast<int>(highestHz / binHz_) + 1)),
      frames_{ceilDivide(range.start, framing.hop), floorDivide(range.end - framing.length, framing.hop) + 1}
{
    frames_.end = std::max(frames_.start, frames_.end);
    powers_.reshape(frames_, bins_);
    Stft stft(framing);
    FrameReader reader(stft, samples, frames_.end);
    std::vector<float> power(stft.bins());
    const float perBin = 2.0F / static_cast<float>(framing.fftSize());
    for (FrameIndex frame = frames_.start; frame < frames_.end; ++frame) {
        reader.at(frame).meanPower(power);
        std::ranges::transform(std::span(power).first(bins_), powers_[frame].begin(),
                               [=](float each) { return perBin * each; });
    }
}

IndexRange Cells::binsOf(FrequencyBand band) const
{
    const auto binFrom = [this](double hz) { return static_cast<std::int64_t>(std::ceil(hz / binHz_)); };
    return IndexRange{std::min<std::int64_t>(binFrom(band.lowHz), bins_), binFrom(band.highHz)}.within(
        {0, bins_});
}

float Cells::powerIn(FrameIndex frame, FrequencyBand band) const
{
    const IndexRange bins = binsOf(band);
    const auto powers = powers_[frame].subspan(bins.start, bins.length());
    return std::reduce(powers.begin(), powers.end());
}

std::vector<float> Cells::powersIn(IndexRange frames, FrequencyBand band) const
{
    frames = frames.within(frames_);
    std::vector<float> powers;
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        powers.push_back(powerIn(frame, band));
    }
    return powers;
}

void Cells::cut(const AudioBuffer& samples, IndexRange frames, const Gains& setGains,
                AudioBuffer& removed) const
{
    Stft stft(framing_);
    Spectra spectra(samples.channels(), stft.bins());
    std::vector<float> gains(stft.bins());
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        std::ranges::fill(gains, 1.0F);
        setGains(frame, std::span(gains).first(bins_));
        std::fill(gains.begin() + bins_, gains.end(), float{gains[bins_ - 1]});
        std::ranges::for_each(gains, [](float& gain) { gain = 1 - gain; });
        stft.analyze(samples, frame, spectra);
        spectra.apply(gains);
        stft.overlapAdd(spectra, frame, removed);
    }
}

} // namespace sordino
