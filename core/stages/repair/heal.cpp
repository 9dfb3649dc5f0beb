#include "core/stages/repair/dropout_search.h"
#include "core/stages/repair/gap_healing.h"
#include "core/stages/repair/removal.h"
#include "core/stages/stage.h"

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

/// What the dropouts did to the sound. Each belongs to the section in which it starts.
Removal::Section dropoutErrorOf(const Audio& audio, FrameRange section, Frames longest,
                                const BlockStore& store)
{
    // Dropouts just outside the section are filled too, since they are no sound to go by.
    constexpr double kNeighbourSeconds = 0.5;
    const int rate = audio.sampleRate();
    const FrameRange searched = section.widened(framesIn(kNeighbourSeconds, rate));
    std::vector<FrameRange> holes =
        dropoutsStartingIn(searched, audio.read(searched.widened(dropoutContext(rate))), rate);
    std::erase_if(holes, [=](FrameRange hole) { return hole.length() > longest; });
    const auto isOwn = [=](FrameRange hole) { return section.contains(hole.start); };
    if (std::ranges::none_of(holes, isOwn)) {
        return {};
    }

    const Audio healed = withGapsFilled(audio, holes, store, {.threads = 1});
    std::erase_if(holes, std::not_fn(isOwn));
    Removal::Section found{AudioBuffer(audio.channels(), {section.start, holes.back().end})};
    for (const FrameRange hole : holes) {
        const AudioBuffer before = audio.read(hole);
        const AudioBuffer after = healed.read(hole);
        for (int channel = 0; channel < audio.channels(); ++channel) {
            std::ranges::transform(before.channel(channel), after.channel(channel),
                                   found.samples.channel(channel, hole).begin(), std::minus());
        }
        found.events.push_back(hole.start);
    }
    return found;
}

StageOutput prepareHeal(const StageContext& context, const Job& /*job*/)
{
    constexpr double kSectionSeconds = 4;
    const Audio& input = context.input.audio();
    const Frames longest = framesIn(context.settings.number(kLongestDropout) / 1000, input.sampleRate());
    const auto examine = [longest, store = context.store](const Audio& audio, FrameRange section) {
        return dropoutErrorOf(audio, section, longest, store);
    };
    const auto removal = std::make_shared<const Removal>(input, framesIn(kSectionSeconds, input.sampleRate()),
                                                         longest, examine, context.store);
    return countedRemainderOf(removal, kHealedDropouts);
}

} // namespace

/// It goes before `dehum`, which would subtract its hum from the holes too, and so hide them.
Stage healStage()
{
    return {.id = "heal",
            .name = translatable("core", "Heal dropouts"),
            .summary = translatable("core", "Fills the short holes that a bad link or a slow disk leaves."),
            .parameters = {kLongestDropout},
            .prepare = prepareHeal};
}

} // namespace sordino
