#include "core/stages/denoise/noise_bound.h"

#include "core/base/job.h"
#include "core/base/pairwise.h"
#include "core/dsp/frame_streams.h"

namespace sordino {
namespace {

Framing boundFraming(int sampleRate)
{
    constexpr double kFrameMilliseconds = 40;
    const int length = fastSizeNear(kFrameMilliseconds, sampleRate);
    return {length, length / 2, WindowShape::Sine};
}

void subtractFrom(const AudioBuffer& input, AudioBuffer& samples)
{
    for (int channel = 0; channel < input.channels(); ++channel) {
        transformPairwise(input.channel(channel, samples.range()), samples.channel(channel),
                          samples.channel(channel).begin(), std::minus());
    }
}

} // namespace

NoiseBound::NoiseBound(int sampleRate, int channels, const NoiseTrack& noise)
    : stft_(boundFraming(sampleRate)), noise_(noise, sampleRate, stft_.framing()),
      history_(kPatchFrames, {Spectra(channels, stft_.bins()), std::vector<float>(stft_.bins())}),
      sums_(stft_.bins() + kPatchBins - 1), change_(stft_.bins())
{
}

void NoiseBound::apply(const AudioBuffer& input, AudioBuffer& result, const RangeSet& where,
                       const std::stop_token& stop)
{
    // For now `result` holds what was removed. No frame is changed before its neighbours are read.
    subtractFrom(input, result);
    const IndexRange frames = stft_.framing().touching(result.range().widened(-margin()));
    FrameReader reader(stft_, result, frames.end + 1);
    FrameWriter writer(stft_, result);
    for (FrameIndex newest = frames.start - 1; newest <= frames.end; ++newest) {
        throwIfStopped(stop);
        remember(reader.at(newest), newest);
        const FrameIndex frame = newest - 1;
        const Frames middle = stft_.framing().extent(frame).start + stft_.framing().hop;
        if (frame >= frames.start && where.overlaps({middle, middle + 1}) && findExcess(frame)) {
            slot(frame).removed.apply(change_);
            writer.add(slot(frame).removed, frame);
        }
    }
    writer.finish();
    subtractFrom(input, result);
}

void NoiseBound::remember(const Spectra& removed, FrameIndex frame)
{
    // Keeps the sums finite where the profile holds no noise at all.
    constexpr float kLargestRatio = 1e30F;
    Slot& newest = slot(frame);
    newest.removed = removed;
    removed.meanPower(newest.ratio);
    transformPairwise(newest.ratio, noise_.at(frame), newest.ratio.begin(),
                      [=](float power, float noise) { return std::min(power / noise, kLargestRatio); });
}

bool NoiseBound::findExcess(FrameIndex frame)
{
    constexpr int kSide = kPatchBins / 2;
    constexpr float kLimit = kMostOverNoise * kPatchFrames * kPatchBins;
    const std::vector<float>& before = slot(frame - 1).ratio;
    const std::vector<float>& own = slot(frame).ratio;
    const std::vector<float>& after = slot(frame + 1).ratio;
    for (std::size_t bin = 0; bin < own.size(); ++bin) {
        sums_[bin + kSide] = before[bin] + own[bin] + after[bin];
    }
    // A real signal's spectrum is mirrored at both ends.
    std::reverse_copy(sums_.begin() + kSide + 1, sums_.begin() + kPatchBins, sums_.begin());
    std::reverse_copy(sums_.end() - kPatchBins, sums_.end() - kSide - 1, sums_.end() - kSide);

    for (std::size_t bin = 0; bin < change_.size(); ++bin) {
        float sum = 0;
        for (int neighbour = 0; neighbour < kPatchBins; ++neighbour) {
            sum += sums_[bin + neighbour];
        }
        change_[bin] = std::sqrt(kLimit / std::max(sum, kLimit)) - 1;
    }
    return std::ranges::any_of(change_, [](float share) { return share < 0; });
}

} // namespace sordino
