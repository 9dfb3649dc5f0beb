#include "core/audio/block.h"

#include <array>

namespace sordino {
namespace {

template <typename Sample>
class MemoryBlock final : public Block {
public:
    explicit MemoryBlock(SampleBuffer<Sample> samples)
        : Block(samples.channels(), samples.frames()), samples_(std::move(samples))
    {
    }

    void read(int channel, Frames offset, std::span<float> samples) const override
    {
        copy(channel, offset, samples);
    }

    void read(int channel, Frames offset, std::span<double> samples) const override
    {
        copy(channel, offset, samples);
    }

private:
    template <typename Target>
    void copy(int channel, Frames offset, std::span<Target> target) const
    {
        const auto source = samples_.channel(channel).subspan(offset, target.size());
        std::transform(source.begin(), source.end(), target.begin(),
                       [](Sample sample) { return static_cast<Target>(sample); });
    }

    SampleBuffer<Sample> samples_;
};

Peak peakOf(std::span<const float> samples)
{
    // Independent lanes, because one running minimum would make every step wait for the last.
    std::array<Peak, 8> lanes;
    std::size_t index = 0;
    for (; index + lanes.size() <= samples.size(); index += lanes.size()) {
        for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
            lanes[lane].add(samples[index + lane]);
        }
    }
    Peak peak;
    for (; index < samples.size(); ++index) {
        peak.add(samples[index]);
    }
    for (const Peak& lane : lanes) {
        peak.add(lane);
    }
    return peak;
}

} // namespace

std::span<const Peak> Block::peaks(int channel) const
{
    const Frames perChannel = ceilDivide(frames_, kFramesPerPeak);
    std::call_once(summarized_, [&] {
        std::vector<Peak> peaks;
        peaks.reserve(perChannel * channels_);
        std::vector<float> samples(frames_);
        for (int index = 0; index < channels_; ++index) {
            read(index, 0, std::span(samples));
            for (Frames start = 0; start < frames_; start += kFramesPerPeak) {
                peaks.push_back(
                    peakOf(std::span(samples).subspan(start, std::min(kFramesPerPeak, frames_ - start))));
            }
        }
        peaks_ = std::move(peaks);
    });
    return std::span(peaks_).subspan(channel * perChannel, perChannel);
}

template <typename Sample>
SharedBlock makeMemoryBlock(SampleBuffer<Sample> samples)
{
    return std::make_shared<MemoryBlock<Sample>>(std::move(samples));
}

template SharedBlock makeMemoryBlock(AudioBuffer);
template SharedBlock makeMemoryBlock(ExactBuffer);

} // namespace sordino
