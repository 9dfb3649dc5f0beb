#include "core/delivery/level_search.h"

#include "core/base/number_text.h"
#include "core/dsp/decibels.h"
#include "core/measure/loudness_meter.h"
#include "core/stages/level/limiter.h"
#include "core/stages/level/loudness_target.h"
#include "core/stages/stage_list.h"

#include <utility>

namespace sordino {

LevelSearch::LevelSearch(const LevelGoal& goal, const Analysis& programme, bool isLossy, const Job& job)
    : goal_(goal), sampleRate_(programme.audio().sampleRate()), lufs_(goal.value),
      ceilingDb_(goal.ceilingDbTp), dips_{0, LoudnessMeter::blockLength(sampleRate_), {}}
{
    // What a good bit rate adds to the peaks, so that the first try mostly holds.
    constexpr double kUsualOvershootDb = 0.4;
    ceilingDb_ -= isLossy ? kUsualOvershootDb : 0;
    dips_.gains.assign(programme.audio().frames() / dips_.spacing + 2, 1);
    if (goal.figure != &figure::kLoudness) {
        const ProgrammeLevels levels = programmeLevelsOf(programme.audio(), programme.speakers(), job);
        lufs_ += levels.lufs.value_or(0) - levelOf(*goal.figure, levels).value_or(0);
    }
}

Treatment LevelSearch::treatment() const
{
    Settings settings(stageById("loudness"));
    for (const auto& [parameter, value] : {std::pair{kLoudnessTarget, lufs_}, {kCeiling, ceilingDb_}}) {
        settings.set(parameter, std::clamp(value, parameter.minimum, parameter.maximum));
    }
    return {{{settings}}};
}

SoundSource LevelSearch::withDips(const SoundSource& levelled, Frames start) const
{
    return [this, levelled, start](FrameRange range, const Job& job,
                                   const std::function<void(const Audio&)>& sink) {
        Frames position = start + range.start;
        levelled(range, job, [&](const Audio& part) {
            AudioBuffer samples = part.read(part.range());
            samples.moveTo(std::exchange(position, position + part.frames()));
            dips_.apply(samples, samples);
            sink(Audio(sampleRate_, std::move(samples)));
        });
    };
}

bool LevelSearch::correct(const Plan& plan, const Audio& decoded, const ProgrammeLevels& found,
                          const Job& job)
{
    constexpr double kCloseEnoughDb = 0.15;
    constexpr int kTriesForLevel = 3;
    constexpr int kTriesWithDips = 7;
    constexpr int kMostTries = 10;
    ++tries_;
    const double over = found.truePeakDb.value_or(goal_.ceilingDbTp) - goal_.ceilingDbTp;
    const double miss = goal_.value - levelOf(*goal_.figure, found).value_or(goal_.value);
    // The step warns where it cannot reach its target, or will not try.
    const bool correctsLevel =
        plan.warnings.empty() && tries_ < kTriesForLevel && std::abs(miss) > kCloseEnoughDb;
    lufs_ += correctsLevel ? miss : 0;
    // Each try has other coding noise, so the room that is left for it grows.
    const double spareDb = 0.3 + 0.15 * tries_;
    if (over > 0 && tries_ < kTriesWithDips) {
        deepenDips(decoded, spareDb, job);
    } else if (over > 0) {
        const auto lowering = static_cast<float>(amplitudeFromDecibels(-over - spareDb / 2));
        std::ranges::for_each(dips_.gains, [=](float& gain) { gain *= lowering; });
    }
    return tries_ < kMostTries && (over > 0 || correctsLevel);
}

void LevelSearch::deepenDips(const Audio& decoded, double spareDb, const Job& job)
{
    const LevelTrace trace(decoded, decoded.range(), 0, job);
    const std::vector<float> gains =
        limitedGains(trace, 0, amplitudeFromDecibels(goal_.ceilingDbTp - spareDb));
    for (std::int64_t point = 0; point < std::ssize(dips_.gains); ++point) {
        // The codec may have another sample rate, and it spreads a peak over its neighbours.
        const std::int64_t own =
            std::llround(secondsIn(point * dips_.spacing, sampleRate_) / trace.blockSeconds);
        const IndexRange near = IndexRange{own - 1, own + 2}.within({0, std::ssize(gains)});
        dips_.gains[point] *=
            near.empty() ? 1 : std::ranges::min(std::span(gains).subspan(near.start, near.length()));
    }
}

Messages LevelSearch::warningsOn(const Plan& plan, const ProgrammeLevels& found) const
{
    constexpr double kWorthTellingDb = 0.3;
    Messages warnings = plan.warnings;
    std::erase_if(warnings, [](const Message& each) { return each.id == MessageId::LoudnessMissed; });
    if (warnings.empty() && goal_.figure == &figure::kLoudness && found.lufs &&
        *found.lufs < goal_.value - kWorthTellingDb) {
        warnings.push_back(
            {MessageId::LoudnessMissed, {numberText(*found.lufs, 1), numberText(goal_.value, 1)}});
    }
    if (found.truePeakDb && *found.truePeakDb > goal_.ceilingDbTp) {
        warnings.push_back(
            {MessageId::CeilingPassed, {numberText(*found.truePeakDb, 1), numberText(goal_.ceilingDbTp, 1)}});
    }
    return warnings;
}

} // namespace sordino
