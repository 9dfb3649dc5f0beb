#include "core/healing/gap_filling.h"
#include "core/healing/healing.h"
#include "core/stages/repair/dropout_search.h"
#include "core/stages/repair/repair.h"

namespace sordino {
namespace {

constexpr Parameter kLongestDropout{
    .id = "longest",
    .name = translatable("core", "Longest"),
    .help = translatable("core", "Longer holes are left. Lower it if rests in the music are filled."),
    .unit = translatable("core", "ms"),
    .minimum = 5,
    .maximum = 1000 * kLongestGapSeconds,
    .defaultValue = 1000 * kLongestGapSeconds,
    .advanced = false};

constexpr FindingKind kHealedDropouts{.id = "dropouts",
                                      .words = translatable("core", "%1 dropouts"),
                                      .wordsForOne = translatable("core", "%1 dropout")};

/// Dropouts just outside a section are filled too, so that the section's own are not predicted from them.
constexpr double kNeighbourSeconds = 0.5;

std::vector<Frames> findDropouts(Frames longest, const Audio& audio, FrameRange section, AudioBuffer& removed,
                                 const std::stop_token& stop)
{
    const int rate = audio.sampleRate();
    const FrameRange searched = section.widened(framesIn(kNeighbourSeconds, rate));
    std::vector<FrameRange> holes =
        dropoutsStartingIn(searched, audio.read(searched.widened(dropoutContext(rate))), rate);
    std::erase_if(holes, [=](FrameRange hole) { return hole.length() > longest; });
    const auto isOwn = [=](FrameRange hole) { return section.contains(hole.start); };
    if (std::ranges::none_of(holes, isOwn)) {
        return {};
    }

    const Audio healed = withGapsHealed(audio, holes, BlockStore(), {.stop = stop, .threads = 1});
    std::erase_if(holes, std::not_fn(isOwn));
    std::vector<Frames> starts;
    for (const FrameRange hole : holes) {
        const AudioBuffer before = audio.read(hole);
        const AudioBuffer after = healed.read(hole);
        for (int channel = 0; channel < audio.channels(); ++channel) {
            std::ranges::transform(before.channel(channel), after.channel(channel),
                                   removed.channel(channel, hole).begin(), std::minus());
        }
        starts.push_back(hole.start);
    }
    return starts;
}

Plan prepareHeal(const StageContext& context, const Job& /*job*/)
{
    constexpr double kSectionSeconds = 4;
    const Audio& input = context.input.audio();
    const int rate = input.sampleRate();
    const Frames longest = framesIn(context.step.settings.number(kLongestDropout) / 1000, rate);
    const Frames margin = framesIn(kNeighbourSeconds, rate) +
                          std::max(dropoutContext(rate), longest + gapContext(longest, rate));
    return repairPlan(input, {framesIn(kSectionSeconds, rate), longest}, margin,
                      std::bind_front(findDropouts, longest), &kHealedDropouts);
}

} // namespace

/// It goes before `dehum`, which would subtract its hum from the holes too, and so hide them.
Stage healStage()
{
    return {.id = "heal",
            .name = translatable("core", "Heal dropouts"),
            .term = translatable("core", "gap filling"),
            .summary = translatable("core", "Fills the short holes that a bad link or a slow disk leaves."),
            .parameters = {kLongestDropout},
            .prepare = prepareHeal};
}

} // namespace sordino
