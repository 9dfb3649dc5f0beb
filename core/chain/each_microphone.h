#pragma once

#include "core/stages/stage.h"

namespace sordino {

/// The plan of a step. Where the recording has microphones, and the stage does not take them together, each
/// is analysed and processed as a recording of its own. Of their findings, the first of each kind is
/// reported.
Plan planFor(const StageContext& context, const Job& job);

} // namespace sordino
