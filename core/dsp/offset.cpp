#include "core/dsp/offset.h"

#include "core/dsp/dot_product.h"

namespace sordino {

float offsetOf(std::span<const float> samples)
{
    constexpr double kLeastShareOfPower = 0.1;
    const auto count = static_cast<double>(std::max<std::size_t>(samples.size(), 1));
    const double mean =
        sumInLanes<float>(samples.size(), [=](std::size_t index) { return samples[index]; }) / count;
    const double power = dotProduct<float, float>(samples, samples) / count;
    return mean * mean > kLeastShareOfPower * power ? static_cast<float>(mean) : 0;
}

std::vector<float> offsetsOf(const Audio& audio)
{
    const AudioBuffer start = audio.read(audio.range().within({0, framesIn(3, audio.sampleRate())}));
    std::vector<float> offsets(audio.channels());
    for (int channel = 0; channel < audio.channels(); ++channel) {
        offsets[channel] = offsetOf(start.channel(channel));
    }
    return offsets;
}

void subtractOffset(AudioBuffer& samples, FrameRange recorded)
{
    const FrameRange range = samples.range().within(recorded);
    for (int channel = 0; channel < samples.channels() && !range.empty(); ++channel) {
        const auto part = samples.channel(channel, range);
        if (const float offset = offsetOf(part); offset != 0) {
            std::ranges::transform(part, part.begin(), [=](float sample) { return sample - offset; });
        }
    }
}

void continueOffset(const Audio& audio, AudioBuffer& samples)
{
    constexpr double kMeasuredSeconds = 0.25;
    const Frames measured = std::min(framesIn(kMeasuredSeconds, audio.sampleRate()), audio.frames());
    const auto fill = [&](FrameRange outside, FrameRange inside) {
        if (outside.empty()) {
            return;
        }
        const AudioBuffer end = audio.read(inside);
        for (int channel = 0; channel < samples.channels(); ++channel) {
            std::ranges::fill(samples.channel(channel, outside), offsetOf(end.channel(channel)));
        }
    };
    const FrameRange read = samples.range();
    fill(read.within({read.start, 0}), {0, measured});
    fill(read.within({audio.frames(), read.end}), {audio.frames() - measured, audio.frames()});
}

} // namespace sordino
