#pragma once

#include "core/audio/range_set.h"
#include "core/measure/result_figures.h"
#include "core/render/renderer.h"

#include <QString>

namespace sordino {

/// What the user chose for one candidate.
struct Recipe {
    Settings settings;
    /// Treat only this part.
    std::optional<FrameRange> range = std::nullopt;
    /// The same for all candidates.
    std::shared_ptr<const Reference> reference = {};
    /// 0 is off.
    double highPassHz = 0;

    RenderRequest requestFor(const Audio& input, const NoiseTrack& noise) const
    {
        return {input, noise, settings, range, reference, highPassHz};
    }

    /// The same choices for another method, which starts from its defaults.
    Recipe withMethod(const Method& method) const
    {
        Recipe other = *this;
        other.settings = settings.forMethod(method);
        return other;
    }

    bool operator==(const Recipe&) const = default;
};

/// One way to denoise the document, and as much of its result as there is.
struct Candidate {
    int id;
    Recipe recipe;
    /// Empty unless the user named it.
    QString customName = {};
    bool showsRemoved = false;

    Audio result = {};
    Audio removed = {};
    /// The frames that are up to date.
    RangeSet rendered = {};
    /// Those, and the frames that still hold an earlier result, which plays on until it is replaced.
    RangeSet playable = {};
    double renderSeconds = 0;
    /// Measured once it is complete.
    std::optional<ResultFigures> figures = std::nullopt;
    /// Against the original. It outlasts an edit, so that matched loudness does not jump meanwhile.
    double loudnessChangeDb = 0;
    /// Rendering was cancelled or failed.
    bool halted = false;

    bool isComplete() const { return rendered.contains(result.range()); }
    double shareRendered() const
    {
        return static_cast<double>(rendered.length()) / static_cast<double>(result.frames());
    }
};

} // namespace sordino
