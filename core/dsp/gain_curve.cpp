#include "core/dsp/gain_curve.h"

namespace sordino {

void GainCurve::apply(const AudioBuffer& input, AudioBuffer& output, std::span<const float> offsets) const
{
    const auto gainAt = [&](Frames point) {
        return gains[std::clamp<Frames>(point, 0, std::ssize(gains) - 1)];
    };
    for (Frames point = floorDivide(output.range().start - start, spacing);
         start + point * spacing < output.range().end; ++point) {
        const FrameRange line = FrameRange{0, spacing}.shifted(start + point * spacing);
        const FrameRange part = line.within(output.range());
        const float first = gainAt(point);
        const float slope = (gainAt(point + 1) - first) / static_cast<float>(spacing);
        const auto skipped = static_cast<int>(part.start - line.start);
        for (int channel = 0; channel < output.channels(); ++channel) {
            const auto source = input.channel(channel, part);
            const auto target = output.channel(channel, part);
            const float offset = offsets.empty() ? 0 : offsets[channel];
            for (int index = 0; index < std::ssize(target); ++index) {
                target[index] =
                    (first + slope * static_cast<float>(skipped + index)) * (source[index] - offset) + offset;
            }
        }
    }
}

} // namespace sordino
