#pragma once

#include "core/document/json_file.h"
#include "core/document/project.h"
#include "core/io/load_recording.h"

namespace sordino {

/// The JSON by which the project at `project` finds a recording again. If the source file cannot be linked, a
/// copy is written beside the project and a warning is added.
Json linkTo(const Recording& recording, const std::filesystem::path& project, const Job& job,
            Messages& warnings);

/// From a list of such links. Throws a LinkError before anything is loaded. See ReadOptions::mends.
std::vector<std::shared_ptr<const Recording>> loadLinked(const JsonField& links,
                                                         const std::filesystem::path& project,
                                                         const Relinks& relinks, bool mendsByDefault,
                                                         const BlockStore& store, const Job& job);

} // namespace sordino
