#pragma once

#include "core/audio/splice.h"
#include "core/stages/stage.h"

namespace sordino {

/// All that a user chooses for one way of cleaning a recording.
struct Treatment {
    /// In the order in which they run. At most kMaxSteps.
    std::vector<Step> steps;
    /// Treat only this, with short crossfades inside its edges. The rest stays bit for bit.
    std::optional<FrameRange> range = std::nullopt;

    /// The place of the first method that is on, or else of the first that is off.
    std::optional<std::size_t> methodIndex() const;
    /// The settings there, or null.
    const Settings* method() const;

    /// The frames of `audio` that it treats.
    FrameRange rangeIn(const Audio& audio) const
    {
        return range.value_or(audio.range()).within(audio.range());
    }

    /// Whether a step is of this stage, on or off.
    bool holds(const Stage& stage) const;

    /// These ask about the steps that are on.
    bool anyStep(const std::function<bool(const Stage&)>& holds) const;
    bool needsReference() const { return anyStep(&Stage::needsReference); }
    bool setsLevel() const { return anyStep(&Stage::setsLevel); }
    bool declares(const Parameter& parameter) const;

    /// Puts a new step where its stage usually goes, and returns that place. Throws an Error if there is no
    /// room.
    std::size_t add(const Settings& settings);
    /// Replaces the settings of the first step of the same stage, and switches it on. Any method's settings
    /// replace those of method(). If there is no such step, calls add().
    void set(const Settings& settings);

    /// The same choices for another method, which starts from its defaults but keeps the Reduction and its
    /// curve.
    Treatment withMethod(const Stage& other) const;

    /// A copy without the range and the steps' marks and microphones, which are of this recording.
    Treatment forAnyRecording() const;
    /// Moves the range and the marks along with an edit.
    void follow(const Splice& splice);

    bool operator==(const Treatment&) const = default;
};

/// The default method alone.
Treatment usualTreatment();

} // namespace sordino
