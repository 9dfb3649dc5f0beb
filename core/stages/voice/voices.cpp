#include "core/stages/voice/voices.h"

#include "core/content/runs.h"
#include "core/dsp/cells.h"
#include "core/dsp/decibels.h"
#include "core/dsp/offset.h"

namespace sordino {

TalkScope::TalkScope(const StageContext& context, const Job& job)
    : passages_(talkPassagesOf(context.input)), sampleRate_(context.input.audio().sampleRate()),
      isEverything_(context.step.settings.isOn(kBeyondTalk))
{
    // Here it has every thread and can report progress, which it has not when a chunk first needs it.
    passages_.content->take(job);
}

RangeSet TalkScope::passagesIn(FrameRange range, const std::stop_token& stop) const
{
    range = range.within(recording());
    return isEverything_ ? RangeSet({range}) : passages_.voiceOnlyIn(range, stop);
}

IndexSet TalkScope::wordsIn(IndexRange moments, const std::stop_token& stop) const
{
    Segments segments = passages_.content->segmentsIn(moments, stop);
    if (isEverything_) {
        std::ranges::for_each(segments.music.ranges(), [&](IndexRange run) { segments.words.add(run); });
    }
    return std::move(segments.words);
}

Voices::Voices(const TalkScope& scope, AudioBuffer samples, const std::stop_token& stop)
    : samples_(std::move(samples)), sampleRate_(scope.sampleRate()), momentLength_(momentLength(sampleRate_)),
      range_(samples_.range().within(scope.recording())), passages_(scope.passagesIn(range_, stop))
{
    subtractOffset(samples_, range_);
    const Cells cells(samples_, range_, {momentLength_, momentLength_}, sampleRate_, kVowelBand.highHz);
    moments_ = cells.frames();
    if (moments_.empty()) {
        return;
    }
    const IndexSet spoken = scope.wordsIn(moments_, stop);
    words_ = runsWhere(moments_, [&](std::int64_t moment) {
        return spoken.contains({moment, moment + 1}) && isTalk(extentOf({moment, moment + 1})) &&
               cells.powerIn(moment, kVowelBand) > kTinyPower;
    });
    MomentLevels levels(moments_.length());
    for (const IndexRange run : words_.ranges()) {
        for (std::int64_t moment = run.start; moment < run.end; ++moment) {
            levels[moment - moments_.start] =
                static_cast<float>(decibelsFromPower(cells.powerIn(moment, kVowelBand)));
        }
    }
    levels = steadyLevelsOf(levels);
    for (const auto word : nearestIn(words_, moments_, kHeld)) {
        speakerPowers_.push_back(
            word ? static_cast<float>(powerFromDecibels(levels[*word - moments_.start].value_or(0))) : 0);
    }
}

float Voices::speakerPowerAt(Frames position) const
{
    return moments_.contains(momentAt(position)) ? speakerPowers_[momentAt(position) - moments_.start] : 0;
}

std::vector<std::optional<std::int64_t>> nearestIn(const IndexSet& set, IndexRange bounds, std::int64_t reach)
{
    std::vector<std::optional<std::int64_t>> nearest(bounds.length());
    for (const IndexRange run : set.ranges()) {
        const IndexRange near = run.widened(reach).within(bounds);
        for (std::int64_t index = near.start; index < near.end; ++index) {
            const std::int64_t own = std::clamp(index, run.start, run.end - 1);
            if (auto& best = nearest[index - bounds.start];
                !best || std::abs(own - index) < std::abs(*best - index)) {
                best = own;
            }
        }
    }
    return nearest;
}

} // namespace sordino
