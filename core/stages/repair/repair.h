#pragma once

#include "core/stages/stage.h"

namespace sordino {

/// Writes what the faults that start in `section` did to the sound into `removed`, and returns where they
/// start. `audio` is the recording, but silent beyond the margin around the section.
using FaultFinder = std::function<std::vector<Frames>(const Audio& audio, FrameRange section,
                                                      AudioBuffer& removed, const std::stop_token&)>;

/// The plan to subtract what `find` finds in `input`. It serves every range.
Plan repairPlan(const Audio& input, Sections sections, Frames margin, FaultFinder find,
                const FindingKind* faultCount = nullptr);

} // namespace sordino
