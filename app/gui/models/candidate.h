#pragma once

#include "core/audio/range_set.h"
#include "core/chain/chain.h"
#include "core/measure/result_figures.h"
#include "core/stages/denoise/passages.h"

#include <QString>

namespace sordino {

/// One way to denoise the document, and as much of its result as there is.
struct Candidate {
    int id;
    Treatment treatment;
    /// Empty unless the user named it.
    QString customName = {};
    bool showsRemoved = false;
    /// The step that `removed` is of. With none it is of the whole chain.
    std::optional<std::size_t> stepHeardAlone = std::nullopt;

    /// None until the steps have analysed the recording.
    std::optional<TreatedAudio> treated = std::nullopt;
    /// What it was before the last changes. These keep the work of the steps that have not changed, and let a
    /// step be switched off and on again at once.
    std::vector<TreatedAudio> earlier = {};

    Audio result = {};
    Audio removed = {};
    /// The frames that are up to date.
    RangeSet rendered = {};
    /// Those, and the frames that still hold an earlier result, which plays on until it is replaced.
    RangeSet playable = {};
    /// Which mode Auto gave the playable frames.
    ModeRanges modes = {};
    /// For each step, as far as they are known yet.
    std::vector<Findings> findings = {};
    /// Whether they include those that need all of the result.
    bool isSurveyed = false;
    /// Measured once it is complete.
    std::optional<ResultFigures> figures = std::nullopt;
    /// Comes with the figures, if the method changed next to nothing.
    std::optional<Message> littleChange = std::nullopt;
    /// Against the original. It outlasts an edit, so that matched loudness does not jump meanwhile.
    double loudnessChangeDb = 0;
    /// The part of that which its steps declared, and which is therefore known before any of the result.
    double declaredGainDb = 0;
    /// Rendering was cancelled or failed.
    bool halted = false;

    bool isComplete() const { return rendered.contains(result.range()); }
    double shareRendered() const
    {
        return static_cast<double>(rendered.length()) / static_cast<double>(result.frames());
    }
};

/// A finished part of a candidate.
struct RenderedPart {
    Frames start;
    Audio result;
    Audio removed;
    std::vector<Passage> passages = {};
};

} // namespace sordino
