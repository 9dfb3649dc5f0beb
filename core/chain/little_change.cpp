#include "core/chain/little_change.h"

#include "core/audio/excerpts.h"
#include "core/base/parallel_work.h"
#include "core/dsp/quantile.h"
#include "core/measure/pause_measures.h"
#include "core/noise/content/talk_sample.h"
#include "core/stages/denoise/reduction_curve.h"

namespace sordino {
namespace {

/// By how much the quietest moments have fallen, in the median of some places.
double usualDropDb(const Audio& before, const Audio& after, FrameRange range, const Job& job)
{
    constexpr double kPlaceSeconds = 5;
    constexpr Frames kMostPlaces = 5;
    const std::vector<FrameRange> places =
        excerptsOf(range, framesIn(kPlaceSeconds, before.sampleRate()), kMostPlaces);
    std::vector<std::optional<double>> drops(places.size());
    forEachInParallel(places.size(), job, [&](std::size_t index) {
        const Audio place = before.slice(places[index]);
        drops[index] = bandDropDb(place, after.slice(places[index]), findPassages(place).pause);
    });
    std::vector<float> measured;
    for (const auto& drop : drops) {
        if (drop) {
            measured.push_back(static_cast<float>(*drop));
        }
    }
    return measured.empty() ? 0 : quantile(measured, 0.5);
}

} // namespace

std::optional<Message> remarkOnLittleChange(const TreatedAudio& treated, const Job& job)
{
    constexpr double kAudibleDropDb = 2;
    const auto step = treated.treatment().methodIndex();
    if (!step || !treated.reportOf(*step).noise || !treated.reportOf(*step).makeProcessor ||
        treated.runsInOrder()) {
        return std::nullopt;
    }
    const Analysis& input = treated.inputOf(*step);
    const double askedDb = ReductionCurve(treated.treatment().steps[*step].settings).highestDb();
    if (usualDropDb(input.audio(), treated.outputOf(*step), treated.range(), job) >=
        std::min(kAudibleDropDb, askedDb / 4)) {
        return std::nullopt;
    }
    const auto& jobs = treated.reportOf(*step).jobs;
    const TalkSample talk = talkSampleOf(*input.content(), job);
    if (talk.hasMusicBehind() && !(jobs && jobs->content == Content::VoiceOnly)) {
        return Message{MessageId::LittleChangedOverMusic};
    }
    const bool usesVoiceOnly = jobs && jobs->content != Content::AllSounds;
    return Message{talk.share > 0.5 && !usesVoiceOnly ? MessageId::LittleChangedInTalk
                                                      : MessageId::LittleChanged};
}

Messages withLittleChange(Messages warnings, const Message& remark)
{
    std::erase_if(warnings, [](const Message& each) {
        return each.id == MessageId::LittleNoise || each.id == MessageId::NoiseDoubtful;
    });
    warnings.push_back(remark);
    return warnings;
}

} // namespace sordino
