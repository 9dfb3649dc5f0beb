#pragma once

#include "core/audio/range_set.h"
#include "core/measure/result_figures.h"
#include "core/render/treatment.h"

#include <QString>

namespace sordino {

/// What a candidate's repairs have found, as far as that is known yet.
struct RepairFindings {
    /// The hum's frequency, or 0 if there is none.
    std::optional<double> humHz = std::nullopt;
    std::optional<std::int64_t> clicks = std::nullopt;
};

/// One way to denoise the document, and as much of its result as there is.
struct Candidate {
    int id;
    Treatment treatment;
    /// Empty unless the user named it.
    QString customName = {};
    bool showsRemoved = false;

    Audio result = {};
    Audio removed = {};
    /// The frames that are up to date.
    RangeSet rendered = {};
    /// Those, and the frames that still hold an earlier result, which plays on until it is replaced.
    RangeSet playable = {};
    /// Which job Auto gave the playable frames.
    JobRanges jobs = {};
    double renderSeconds = 0;
    RepairFindings findings = {};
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
