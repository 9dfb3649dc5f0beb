#include "core/stages/analysis.h"

#include "core/reference/reference.h"
#include "core/stages/stage.h"

namespace sordino {

Analysis::Analysis(const Audio& audio, NoiseEstimators estimators, std::uint64_t speakers,
                   Microphones microphones, const std::shared_ptr<const ContentMap>& content)
    : audio_(audio), estimators_(std::move(estimators)), speakers_(speakers),
      microphones_(std::move(microphones)),
      content_(content ? content : std::make_shared<const ContentMap>(audio))
{
}

Analysis::Analysis(const Audio& audio, Origin origin)
    : Analysis(audio, origin.input->estimators_, origin.input->speakers_, origin.input->microphones_)
{
    history_ = origin.input->history_;
    history_.push_back(std::move(origin));
}

// NOLINTBEGIN(misc-no-recursion): it goes one level deeper for each earlier step
std::shared_ptr<const Analysis> Analysis::microphone(std::size_t index) const
{
    const auto analysisOf = [this](int own) -> std::shared_ptr<const Analysis> {
        const Audio alone = channelsOf(audio_, microphones_[own].channels);
        if (history_.empty()) {
            return std::make_shared<const Analysis>(alone, estimators_, 0);
        }
        Origin origin = history_.back();
        origin.input = origin.input->microphone(own);
        return origin.step.skippedMicrophones.contains(own) ? origin.input
                                                            : std::make_shared<const Analysis>(alone, origin);
    };
    return byMicrophone_
        .get([&] {
            std::vector<std::shared_ptr<const Analysis>> all(microphones_.size());
            for (int own = 0; own < std::ssize(all); ++own) {
                all[own] = analysisOf(own);
            }
            return all;
        })
        .at(index);
}
// NOLINTEND(misc-no-recursion)

std::vector<ChannelGroup> Analysis::channelGroups(const std::stop_token& stop) const
{
    return groups_.get([&] { return channelGroupsOf(audio_, stop); });
}

NoiseEstimate Analysis::noise(const Job& job) const
{
    return noise_.get([&] {
        const NoiseEstimate estimate = estimators_.profile(audio_, job);
        // A profile from a file holds the noise that an earlier method has already removed.
        const bool isOutdated =
            estimate.source == NoiseEstimate::Source::File &&
            std::ranges::any_of(history_, [](const Origin& each) { return each.step.stage().isMethod(); });
        return isOutdated ? estimateNoise(audio_, {}, {job.stop, {}, job.threads}) : estimate;
    });
}

std::optional<Hum> Analysis::hum(const Job& job) const
{
    constexpr int kMostPlaces = 3;
    return hum_.get([&] { return findHum(audio_, std::nullopt, kMostPlaces, job); });
}

std::shared_ptr<const LevelTrace> Analysis::levels(FrameRange range, const Job& job) const
{
    const auto measure = [&] {
        // The trace reads sections far apart, so earlier steps would compute the chunks at their borders
        // twice. Rendering and keeping the whole range first avoids that.
        const double completedAt = history_.empty() ? 0 : 0.9;
        if (!history_.empty()) {
            history_.back().complete(range, job.step(0, completedAt));
        }
        return std::make_shared<const LevelTrace>(mixOf(audio_, microphones_), range, speakers_,
                                                  job.step(completedAt, 1));
    };
    return range == audio_.range() ? levels_.get(measure) : measure();
}

std::shared_ptr<const Reference> Analysis::reference(const Job& job) const
{
    if (history_.empty()) {
        return referenceOfRecording(job);
    }
    return reference_.get([&] {
        // The delay is surest while all the noise is there. How much of it is left is measured anew.
        const auto first = history_.front().input->referenceOfRecording(job.step(0, 0.6));
        return first && !first->paths.empty()
                   ? std::make_shared<const Reference>(measuredAgain(*first, audio_, job.step(0.6, 1)))
                   : first;
    });
}

std::shared_ptr<const Reference> Analysis::referenceOfRecording(const Job& job) const
{
    return reference_.get(
        [&] { return estimators_.reference ? estimators_.reference(audio_, job) : nullptr; });
}

} // namespace sordino
