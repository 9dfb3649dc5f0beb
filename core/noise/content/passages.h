#pragma once

#include "core/audio/splice.h"
#include "core/noise/content/content_map.h"

namespace sordino {

/// What Auto is to keep. The last two are its jobs.
enum class Content { Automatic, VoiceOnly, AllSounds };

/// Parts of a recording that have one job or the other. They never overlap.
struct JobRanges {
    RangeSet voiceOnly;
    RangeSet allSounds;

    /// Content::Automatic takes back what was set there.
    void set(FrameRange range, Content content);
    void follow(const Splice& splice);

    bool operator==(const JobRanges&) const = default;
};

/// Which of Auto's jobs each part of a recording gets. Any thread may use it.
struct JobPlan {
    FrameRange recorded;
    Content content = Content::Automatic;
    /// What the user has set, which holds whatever `content` is.
    JobRanges chosen = {};
    /// Needed only for Content::Automatic.
    std::shared_ptr<const ContentMap> map = {};

    /// The frames of `range` that get Voice only. The others get All sounds.
    RangeSet voiceOnlyIn(FrameRange range, const std::stop_token& stop = {}) const;
    /// The same for a section of the map's sample, at less cost. See ContentMap::segmentsOfSample().
    RangeSet voiceOnlyInSample(IndexRange section, const std::stop_token& stop) const;
};

struct Passage {
    FrameRange range;
    Content job;

    bool operator==(const Passage&) const = default;
};

/// All of `range`, in order.
std::vector<Passage> passagesIn(FrameRange range, const RangeSet& voiceOnly);

} // namespace sordino
