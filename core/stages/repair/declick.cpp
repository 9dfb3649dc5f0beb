#include "core/stages/repair/click_search.h"
#include "core/stages/repair/repair.h"

namespace sordino {
namespace {

constexpr Parameter kClickSensitivity{
    .id = "sensitivity",
    .name = translatable("core", "Sensitivity"),
    .help = translatable("core", "Higher finds fainter clicks, and may soften drums and brass."),
    .kind = Parameter::Kind::Integer,
    .minimum = 0,
    .maximum = 100,
    .defaultValue = 50,
    .advanced = false};

/// A click that is in several channels counts once.
constexpr FindingKind kClickCount{.id = "clicks",
                                  .words = translatable("core", "%1 clicks"),
                                  .wordsForOne = translatable("core", "%1 click")};

std::vector<Frames> findClicks(const ClickScales& scales, double sensitivity, const Audio& audio,
                               FrameRange section, AudioBuffer& removed, const std::stop_token& stop)
{
    const Frames origin = section.start - scales.margin;
    // The step from silence at the recording's ends is no click.
    const FrameRange searched =
        section.widened(scales.frame / 2).within(audio.range().widened(-ClickSearch::kOrder - scales.lead));
    std::vector<Frames> starts;
    for (int channel = 0; channel < audio.channels(); ++channel) {
        throwIfStopped(stop);
        std::vector<float> samples(section.length() + 2 * scales.margin + scales.frame);
        audio.readChannel(channel, origin, std::span(samples));
        for (const Click& click :
             ClickSearch(scales, sensitivity, samples).clicksIn(searched.shifted(-origin))) {
            const Frames start = origin + click.start;
            if (!section.contains(start)) {
                continue;
            }
            const auto target = removed.channel(channel, {start, start + std::ssize(click.samples)});
            std::ranges::transform(click.samples, target, target.begin(),
                                   [](double part, float sum) { return sum + static_cast<float>(part); });
            starts.push_back(start);
        }
    }
    std::ranges::sort(starts);
    const auto areOne = [&](Frames first, Frames later) { return later - first < scales.millisecond; };
    starts.erase(std::unique(starts.begin(), starts.end(), areOne), starts.end());
    return starts;
}

Plan prepareDeclick(const StageContext& context, const Job& /*job*/)
{
    constexpr Frames kFramesPerSection = 128;
    const ClickScales scales(context.input.audio().sampleRate());
    return repairPlan(context.input.audio(), {kFramesPerSection * Frames{scales.frame}, scales.longest},
                      scales.margin + scales.frame,
                      std::bind_front(findClicks, scales, context.step.settings.number(kClickSensitivity)),
                      &kClickCount);
}

} // namespace

/// Finds the impulse noise of records and tape (Yoshizawa et al. 2011), up to 4 ms long, in each channel.
/// Drums are spared because they ring on, and brass and voices because their pulses repeat.
Stage declickStage()
{
    return {.id = "declick",
            .name = translatable("core", "Remove clicks"),
            .term = translatable("core", "de-click"),
            .summary = translatable("core", "For the clicks and crackle of records and tape."),
            .parameters = {kClickSensitivity},
            .prepare = prepareDeclick};
}

} // namespace sordino
