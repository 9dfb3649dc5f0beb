#include "core/stages/denoise/passages.h"

#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/stage.h"

namespace sordino {
namespace {

/// `talk` is what Automatic has found in `range`, if it was asked.
RangeSet voiceOnlyGiven(RangeSet talk, FrameRange range, const PassageMap& map)
{
    if (map.mode == AutoMode::VoiceOnly) {
        talk.add(range);
    }
    for (const FrameRange part : map.chosen.voiceOnly.ranges()) {
        talk.add(part.within(range));
    }
    return talk.without(map.chosen.allSounds);
}

} // namespace

void ModeRanges::set(FrameRange range, AutoMode mode)
{
    voiceOnly = voiceOnly.without(RangeSet({range}));
    allSounds = allSounds.without(RangeSet({range}));
    if (mode != AutoMode::Automatic) {
        (mode == AutoMode::VoiceOnly ? voiceOnly : allSounds).add(range);
    }
}

ModeRanges chosenModesOf(std::span<const Step> steps)
{
    const auto found =
        std::ranges::find_if(steps, [](const Step& each) { return each.marks.contains("voice"); });
    return found != steps.end() ? ModeRanges{found->marks.at("voice"), found->marks.at("all")} : ModeRanges();
}

void setChosenModes(std::span<Step> steps, const ModeRanges& chosen)
{
    for (Step& step : steps) {
        step.marks.clear();
        if (step.stage().isMethod() && chosen != ModeRanges()) {
            step.marks = {{"voice", chosen.voiceOnly}, {"all", chosen.allSounds}};
        }
    }
}

PassageMap PassageMap::of(const Step& step, std::shared_ptr<const ContentMap> content)
{
    if (!step.settings.has(kAutoMode)) {
        return {std::move(content)};
    }
    return {std::move(content), step.settings.choice<AutoMode>(kAutoMode), chosenModesOf({&step, 1})};
}

RangeSet PassageMap::voiceOnlyIn(FrameRange range, const std::stop_token& stop) const
{
    return voiceOnlyGiven(mode == AutoMode::Automatic ? content->talkIn(range, stop) : RangeSet(), range,
                          *this);
}

RangeSet PassageMap::voiceOnlyInSample(IndexRange section, const std::stop_token& stop) const
{
    const RangeSet talk = mode == AutoMode::Automatic
                              ? content->framesUnder(content->segmentsOfSample(section, stop).talk)
                              : RangeSet();
    return voiceOnlyGiven(talk, content->framesUnder(section), *this);
}

std::vector<Passage> PassageMap::passagesIn(FrameRange range, const std::stop_token& stop) const
{
    const RangeSet voiceOnly = voiceOnlyIn(range, stop);
    std::vector<Passage> passages;
    for (const auto& [parts, given] :
         {std::pair{voiceOnly, AutoMode::VoiceOnly}, {voiceOnly.gapsIn(range), AutoMode::AllSounds}}) {
        for (const FrameRange part : parts.ranges()) {
            passages.push_back({part, given});
        }
    }
    std::ranges::sort(passages, {}, [](const Passage& each) { return each.range.start; });
    return passages;
}

} // namespace sordino
