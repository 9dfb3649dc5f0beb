#pragma once

#include "core/base/job.h"
#include "core/content/talk.h"

#include <deque>
#include <map>
#include <mutex>

namespace sordino {

/// What a recording holds, and where. Each part is examined when it is first asked about, and the answers are
/// the same in any order. Any thread may use it.
class ContentMap {
public:
    explicit ContentMap(Audio audio);

    FrameRange frames() const { return audio_.range(); }

    /// From all of a recording of up to six minutes, and from a sample of a longer one.
    Take take(const Job& job) const;

    /// The segments within `moments`, numbered as those are.
    Segments segmentsIn(IndexRange moments, const std::stop_token& stop) const;
    /// The frames of `range` that lie in Segments::talk.
    RangeSet talkIn(FrameRange range, const std::stop_token& stop = {}) const;
    /// The frames of `range` that lie in cleanWordsAmong() the moments.
    RangeSet cleanWordsIn(FrameRange range, const std::stop_token& stop) const;

    /// The moments that have a frame in `range`, as far as they lie in the recording.
    IndexRange momentsOver(FrameRange range) const;
    FrameRange framesUnder(IndexRange moments) const;
    RangeSet framesUnder(const IndexSet& moments) const;
    std::vector<Moment> judged(IndexRange moments, const std::stop_token& stop) const;

    /// Stretches of moments that are spread over the recording, of about three minutes in all at the most.
    std::vector<IndexRange> sampledSections() const;
    /// The segments of one of those. This examines nothing beyond the sample that take() rests on.
    Segments segmentsOfSample(IndexRange section, const std::stop_token& stop) const;

private:
    struct Section {
        std::mutex mutex;
        std::vector<Moment> moments;
    };

    std::vector<IndexRange> sectionsOfTake() const;
    IndexRange momentsOfSection(std::int64_t index) const;
    std::shared_ptr<Section> sectionAt(std::int64_t index) const;
    Segments segmentsOfBlock(std::int64_t index, const std::stop_token& stop) const;

    Audio audio_;
    int momentLength_;
    IndexRange allMoments_;

    /// Guards all below. It is never held during work.
    mutable std::mutex mutex_;
    /// Only the sample and the latest are kept, so that memory does not grow with the recording's length.
    mutable std::map<std::int64_t, std::shared_ptr<Section>> sections_;
    mutable std::deque<std::int64_t> sectionsByAge_;
    mutable std::optional<Take> take_;
    mutable std::map<std::int64_t, Segments> blocks_;
};

} // namespace sordino
