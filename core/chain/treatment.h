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
    bool restoresPeaks() const { return anyStep(&Stage::restoresPeaks); }
    bool declares(const Parameter& parameter) const;

    /// Puts a new step where its stage usually goes, and returns that place. Throws an Error if there is no
    /// room.
    std::size_t add(const Settings& settings);
    /// Gives them to the first step of the same stage, or to method() if they are any method's, and switches
    /// that on. With none such, it is add().
    void set(const Settings& settings);

    /// The same choices for another method, which starts from its defaults but keeps the Reduction and its
    /// curve.
    Treatment withMethod(const Stage& other) const;

    /// Without what is tied to places in this recording.
    Treatment forAnyRecording() const;
    /// Moves what is.
    void follow(const Splice& splice);

    bool operator==(const Treatment&) const = default;
};

/// The default method alone.
Treatment usualTreatment();

} // namespace sordino
