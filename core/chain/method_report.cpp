#include "core/chain/method_report.h"

#include "core/audio/excerpts.h"
#include "core/base/parallel_work.h"
#include "core/content/talk_sample.h"
#include "core/dsp/quantile.h"
#include "core/measure/pause_measures.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/denoise/reduction_curve.h"

namespace sordino {
namespace {

/// How far the level in the quietest passage has fallen, as the median over a few excerpts of `range`.
double usualDropDb(const Audio& before, const Audio& after, FrameRange range, const Job& job)
{
    constexpr double kPlaceSeconds = 5;
    constexpr Frames kMostPlaces = 5;
    const std::vector<FrameRange> places =
        excerptsOf(range, framesIn(kPlaceSeconds, before.sampleRate()), kMostPlaces);
    std::vector<std::optional<double>> drops(places.size());
    forEachInParallel(places.size(), job, [&](std::size_t index) {
        const Audio place = before.slice(places[index]);
        drops[index] = bandDropDb(place, after.slice(places[index]), findLoudAndPause(place).pause);
    });
    std::vector<float> measured;
    for (const auto& drop : drops) {
        if (drop) {
            measured.push_back(static_cast<float>(*drop));
        }
    }
    return measured.empty() ? 0 : quantile(measured, 0.5);
}

/// The frames that get Voice only in the recording, or in any of its microphones.
RangeSet voiceOnlyInAny(const Analysis::Origin& step, FrameRange part, const std::stop_token& stop)
{
    const std::size_t microphones = step.input->microphones().size();
    RangeSet all;
    for (std::size_t index = 0; index < std::max<std::size_t>(microphones, 1); ++index) {
        const auto input = microphones > 0 ? step.input->microphone(index) : step.input;
        const RangeSet own = PassageMap::of(step.step, input->content()).voiceOnlyIn(part, stop);
        std::ranges::for_each(own.ranges(), [&](FrameRange range) { all.add(range); });
    }
    return all;
}

} // namespace

std::vector<Passage> passagesOf(const TreatedAudio& treated, FrameRange part, const std::stop_token& stop)
{
    part = part.within(treated.range());
    for (const Analysis::Origin& each : treated.inputOf(treated.treatment().steps.size()).history()) {
        if (each.step.settings.has(kAutoMode) && !part.empty()) {
            return PassageMap{nullptr, AutoMode::AllSounds, {voiceOnlyInAny(each, part, stop), {}}}
                .passagesIn(part, stop);
        }
    }
    return {};
}

std::optional<Message> remarkOnLittleChange(const TreatedAudio& treated, const Job& job)
{
    constexpr double kAudibleDropDb = 2;
    const auto step = treated.treatment().methodIndex();
    if (!step || treated.treatment().needsReference() || !treated.planOf(*step).makeProcessor ||
        treated.runsInOrder()) {
        return std::nullopt;
    }
    const Analysis& input = treated.inputOf(*step);
    const Settings& settings = *treated.treatment().method();
    const double askedDb = ReductionCurve(settings).highestDb();
    if (usualDropDb(input.audio(), treated.outputOf(*step), treated.range(), job) >=
        std::min(kAudibleDropDb, askedDb / 4)) {
        return std::nullopt;
    }
    const auto mode = settings.has(kAutoMode) ? settings.choice<AutoMode>(kAutoMode) : AutoMode::AllSounds;
    const TalkSample talk = talkSampleOf(*input.content(), job);
    if (talk.hasMusicBehind() && mode != AutoMode::VoiceOnly) {
        return Message{MessageId::LittleChangedOverMusic};
    }
    return Message{talk.share > 0.5 && mode == AutoMode::AllSounds ? MessageId::LittleChangedInTalk
                                                                   : MessageId::LittleChanged};
}

Messages withLittleChange(Messages warnings, const std::optional<Message>& remark)
{
    if (remark) {
        std::erase_if(warnings, [](const Message& each) {
            return each.id == MessageId::LittleNoise || each.id == MessageId::NoiseUncertain;
        });
        warnings.push_back(*remark);
    }
    return warnings;
}

} // namespace sordino
