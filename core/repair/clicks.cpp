#include "core/repair/clicks.h"

#include "core/repair/click_search.h"
#include "core/repair/repairs.h"

namespace sordino {
namespace {

Removal::Section clicksOf(const Audio& audio, FrameRange section, const ClickScales& scales,
                          double sensitivity)
{
    const Frames origin = section.start - scales.margin;
    // The step from silence at the recording's ends is no click.
    const FrameRange searched =
        section.widened(scales.frame / 2).within(audio.range().widened(-ClickSearch::kOrder - scales.lead));
    Removal::Section found;
    for (int channel = 0; channel < audio.channels(); ++channel) {
        std::vector<float> samples(section.length() + 2 * scales.margin + scales.frame);
        audio.readChannel(channel, origin, std::span(samples));
        for (const Click& click :
             ClickSearch(scales, sensitivity, samples).clicksIn(searched.shifted(-origin))) {
            const Frames start = origin + click.start;
            if (!section.contains(start)) {
                continue;
            }
            if (found.events.empty()) {
                found.samples.reset(audio.channels(), {section.start, section.end + scales.longest});
            }
            const auto target = found.samples.channel(channel, {start, start + std::ssize(click.samples)});
            std::ranges::transform(click.samples, target, target.begin(),
                                   [](double part, float sum) { return sum + static_cast<float>(part); });
            found.events.push_back(start);
        }
    }
    std::ranges::sort(found.events);
    const auto areOne = [&](Frames first, Frames later) { return later - first < scales.millisecond; };
    found.events.erase(std::unique(found.events.begin(), found.events.end(), areOne), found.events.end());
    return found;
}

} // namespace

std::shared_ptr<const Removal> clickRemoval(const Audio& audio, double sensitivity, const BlockStore& store)
{
    constexpr Frames kFramesPerSection = 128;
    kClickSensitivity.check(sensitivity);
    const ClickScales scales(audio.sampleRate());
    return std::make_shared<const Removal>(
        audio, kFramesPerSection * scales.frame, scales.longest,
        [=](const Audio& input, FrameRange section) { return clicksOf(input, section, scales, sensitivity); },
        store);
}

} // namespace sordino
