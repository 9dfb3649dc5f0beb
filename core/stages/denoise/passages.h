#pragma once

#include "core/content/content_map.h"
#include "core/stages/step.h"

namespace sordino {

/// What Auto is to keep. Automatic gives each passage one of the other two.
enum class AutoMode { Automatic, VoiceOnly, AllSounds };

/// Parts of a recording that have one mode or the other. They never overlap.
struct ModeRanges {
    RangeSet voiceOnly;
    RangeSet allSounds;

    /// AutoMode::Automatic takes back what was set there.
    void set(FrameRange range, AutoMode mode);

    bool operator==(const ModeRanges&) const = default;
};

/// The modes that the user has set for passages. Every method among `steps` stores them in its marks, so that
/// they survive a switch to another method and back.
ModeRanges chosenModesOf(std::span<const Step> steps);
void setChosenModes(std::span<Step> steps, const ModeRanges& chosen);

struct Passage {
    FrameRange range;
    AutoMode mode;

    bool operator==(const Passage&) const = default;
};

/// Which mode each part of a recording gets. Any thread may use it.
struct PassageMap {
    /// What `step` does with `content`. For a step that is not Auto, what Automatic would do.
    static PassageMap of(const Step& step, std::shared_ptr<const ContentMap> content);

    /// Needed only for AutoMode::Automatic.
    std::shared_ptr<const ContentMap> content = {};
    AutoMode mode = AutoMode::Automatic;
    /// What the user has set, which holds whatever `mode` is.
    ModeRanges chosen = {};

    /// The frames of `range` that get Voice only. The others get All sounds.
    RangeSet voiceOnlyIn(FrameRange range, const std::stop_token& stop = {}) const;
    /// The same for a section of the content's sample, at less cost. See ContentMap::segmentsOfSample().
    RangeSet voiceOnlyInSample(IndexRange section, const std::stop_token& stop) const;
    /// All of `range`, in order.
    std::vector<Passage> passagesIn(FrameRange range, const std::stop_token& stop = {}) const;
};

} // namespace sordino
