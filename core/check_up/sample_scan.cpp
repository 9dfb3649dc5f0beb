#include "core/check_up/sample_scan.h"

#include "core/audio/range_set.h"
#include "core/base/parallel_work.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/peak_magnitude.h"
#include "core/stages/repair/dropout_search.h"

namespace sordino {

SampleScan::SampleScan(const Audio& audio, const Job& job) : channels(audio.channels())
{
    constexpr double kSectionSeconds = 3;
    const Frames length = framesIn(kSectionSeconds, audio.sampleRate());
    sections.resize(ceilDivide(audio.frames(), length));
    // For each section, so that the totals are the same in any order of work.
    std::vector<std::vector<Channel>> sums(sections.size(), channels);
    std::vector<std::vector<FrameRange>> holes(sections.size());
    const std::vector<float> ones(length, 1);
    forEachInParallel(sections.size(), job, [&](std::size_t index) {
        const FrameRange range =
            FrameRange{0, length}.shifted(static_cast<Frames>(index) * length).within(audio.range());
        const AudioBuffer samples = audio.read(range.widened(dropoutContext(audio.sampleRate())));
        sections[index].range = range;
        for (int channel = 0; channel < audio.channels(); ++channel) {
            const auto own = samples.channel(channel, range);
            const auto dot = dotProduct<double, float>;
            sums[index][channel] = {dot(own, ones), dot(own, own), dot(own, samples.channel(0, range))};
            sections[index].peak = std::max(sections[index].peak, peakMagnitude(own));
        }
        holes[index] = dropoutsStartingIn(range, samples, audio.sampleRate());
    });

    const auto frames = static_cast<double>(std::max<Frames>(audio.frames(), 1));
    RangeSet allHoles;
    for (std::size_t index = 0; index < sections.size(); ++index) {
        for (int channel = 0; channel < audio.channels(); ++channel) {
            channels[channel].mean += sums[index][channel].mean / frames;
            channels[channel].power += sums[index][channel].power / frames;
            channels[channel].powerSharedWithFirst += sums[index][channel].powerSharedWithFirst / frames;
        }
        std::ranges::for_each(holes[index], [&](FrameRange hole) { allHoles.add(hole); });
    }
    for (Channel& channel : channels) {
        channel.power = std::max(channel.power - channel.mean * channel.mean, 0.0);
        channel.powerSharedWithFirst -= channel.mean * channels.front().mean;
    }
    dropouts = allHoles.ranges();
}

double SampleScan::power() const
{
    double mean = 0;
    for (const Channel& channel : channels) {
        mean += channel.power / static_cast<double>(channels.size());
    }
    return mean;
}

} // namespace sordino
