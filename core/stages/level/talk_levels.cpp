#include "core/stages/level/talk_levels.h"

#include "core/base/parallel_work.h"
#include "core/dsp/decibels.h"
#include "core/dsp/sliding.h"
#include "core/stages/stage.h"

namespace sordino {
namespace {

/// The envelope of the syllables' peaks: a sliding maximum, then a sliding minimum (a morphological closing).
/// It fills the dips between syllables, but keeps the step from one speaker to the next. The minimum's window
/// is the shorter, so that the fading end of a sentence keeps that sentence's level.
std::vector<float> syllablePeaksOf(const MomentLevels& levels)
{
    constexpr int kOpenedOut = 15;
    constexpr int kClosed = 9;
    std::vector<float> peaks(levels.size());
    std::ranges::transform(levels, peaks.begin(), [](std::optional<float> level) {
        return level.value_or(static_cast<float>(decibelsFromPower(0)));
    });
    return slidingMinimum(slidingMaximum(peaks, kOpenedOut), kClosed);
}

/// Whether a method kept the talk around a moment. What it turned down, such as a radio in the room, may
/// still sound like a quiet voice.
bool wasKept(std::int64_t index, std::span<const Moment> before, std::span<const Moment> after)
{
    constexpr std::int64_t kReach = 12;
    constexpr float kPossiblyTalk = 0.2F;
    constexpr double kLeastKept = 0.25; // -6 dB
    const IndexRange near = IndexRange{index, index + 1}.widened(kReach).within({0, std::ssize(before)});
    double talk = 0;
    double left = 0;
    for (std::int64_t other = near.start; other < near.end; ++other) {
        talk += before[other].talkPower;
        left += after[other].talkPower + after[other].backgroundPower();
    }
    return before[index].talk > kPossiblyTalk && left > kLeastKept * talk;
}

/// The map's sample, and the starts of some passages set to Voice only that it misses.
std::vector<IndexRange> sectionsToSample(const ContentMap& content, const RangeSet& voiceOnly)
{
    std::vector<IndexRange> sections = content.sampledSections();
    const IndexSet sampled(sections);
    const std::size_t most = sections.size() + sections.size() / 3;
    for (const FrameRange passage : voiceOnly.ranges()) {
        if (const IndexRange moments = content.momentsOver(passage);
            sections.size() < most && !moments.empty() && !sampled.overlaps(moments)) {
            sections.push_back(moments.within({moments.start, moments.start + sections.front().length()}));
        }
    }
    return sections;
}

auto firstMethodIn(const std::vector<Analysis::Origin>& history)
{
    return std::ranges::find_if(history, [](const auto& each) { return each.step.stage().isMethod(); });
}

} // namespace

/// A bilateral filter: the mean power of the moments that are near in time and
/// whose syllables are about as loud.
MomentLevels steadyLevelsOf(const MomentLevels& levels)
{
    constexpr std::int64_t kAveraged = 75;
    constexpr float kAlikeDb = 10;
    const std::vector<float> peaks = syllablePeaksOf(levels);
    std::vector<double> powers(levels.size());
    std::ranges::transform(levels, powers.begin(),
                           [](std::optional<float> level) { return powerFromDecibels(level.value_or(0)); });
    MomentLevels steady(levels.size());
    for (std::int64_t own = 0; own < std::ssize(levels); ++own) {
        if (!levels[own]) {
            continue;
        }
        const IndexRange near = IndexRange{own, own + 1}.widened(kAveraged).within({0, std::ssize(levels)});
        double sum = 0;
        double weights = 0;
        for (std::int64_t other = near.start; other < near.end; ++other) {
            const float difference = (peaks[other] - peaks[own]) / kAlikeDb;
            const double weight = levels[other] ? static_cast<double>(kAveraged + 1 - std::abs(other - own)) *
                                                      std::max(1 - difference * difference, 0.0F)
                                                : 0;
            sum += weight * powers[other];
            weights += weight;
        }
        steady[own] = static_cast<float>(decibelsFromPower(sum / weights));
    }
    return steady;
}

PassageMap talkPassagesOf(const Analysis& input)
{
    const auto& history = input.history();
    const auto method = firstMethodIn(history);
    if (method == history.end()) {
        return {input.content()};
    }
    PassageMap passages = PassageMap::of(method->step, method->input->content());
    // The mode All sounds does not say where the talk is, so it is found as for Automatic.
    passages.mode = passages.mode == AutoMode::AllSounds ? AutoMode::Automatic : passages.mode;
    return passages;
}

TalkLevels::TalkLevels(const Analysis& input, Counted counted)
    : content_(input.content()), passages_(talkPassagesOf(input)), counted_(counted)
{
    // After a change of level, levels no longer show what the method removed.
    const auto& history = input.history();
    const auto method = firstMethodIn(history);
    if (method != history.end() &&
        std::none_of(method, history.end(), [](const auto& each) { return each.step.stage().setsLevel(); })) {
        beforeDenoising_ = passages_.content;
    }
}

MomentLevels TalkLevels::steadyIn(IndexRange moments, const std::stop_token& stop) const
{
    const FrameRange frames = content_->framesUnder(moments);
    return steadyLevelsOf(countedIn(
        moments, counted_ == Counted::Words ? passages_.voiceOnlyIn(frames, stop) : RangeSet({frames}),
        stop));
}

MomentLevels TalkLevels::countedIn(IndexRange moments, const RangeSet& passages,
                                   const std::stop_token& stop) const
{
    const std::vector<Moment> heard = content_->judged(moments, stop);
    const std::vector<Moment> before = beforeDenoising_ ? beforeDenoising_->judged(moments, stop) : heard;
    MomentLevels levels(heard.size());
    for (const FrameRange passage : passages.ranges()) {
        const IndexRange part = content_->momentsOver(passage).shifted(-moments.start);
        for (std::int64_t index = part.start; index < part.end; ++index) {
            const Moment& own = heard[index];
            if (own.power > kTinyPower &&
                (counted_ == Counted::AllSound || (own.isSpoken() && wasKept(index, before, heard)))) {
                levels[index] = static_cast<float>(decibelsFromPower(own.power));
            }
        }
    }
    return levels;
}

std::optional<LevelSpread> TalkLevels::spread(const Job& job) const
{
    constexpr double kLeadingShare = 0.85;
    constexpr double kQuietShare = 0.15;
    constexpr float kOneVoiceDb = 6;
    const ContentMap& content = *content_;
    if (counted_ == Counted::Words) {
        passages_.content->take({job.stop, {}, job.threads});
    }
    const std::vector<IndexRange> sections = sectionsToSample(content, passages_.chosen.voiceOnly);
    std::vector<MomentLevels> levels(sections.size());
    forEachInParallel(sections.size(), job, [&](std::size_t index) {
        const IndexRange section = sections[index];
        const RangeSet passages = counted_ == Counted::Words ? passages_.voiceOnlyInSample(section, job.stop)
                                                             : RangeSet({content.framesUnder(section)});
        levels[index] = steadyLevelsOf(countedIn(section, passages, job.stop));
    });

    std::vector<std::pair<float, std::int64_t>> all;
    for (std::size_t index = 0; index < sections.size(); ++index) {
        for (std::int64_t moment = 0; moment < std::ssize(levels[index]); ++moment) {
            if (const auto level = levels[index][moment]) {
                all.emplace_back(*level, sections[index].start + moment);
            }
        }
    }
    if (all.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(all);
    const auto at = [&](double share) {
        return all[std::lround(share * static_cast<double>(all.size() - 1))];
    };
    const auto [quietDb, quietMoment] = at(kQuietShare);
    const float loudDb = at(kLeadingShare).first;
    const auto leading =
        std::ranges::find_if(all, [=](const auto& each) { return each.first > loudDb - kOneVoiceDb; });
    return LevelSpread{leading[(all.end() - leading) / 2].first, quietDb,
                       content.framesUnder({quietMoment, quietMoment + 1})};
}

} // namespace sordino
