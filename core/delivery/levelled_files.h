#pragma once

#include "core/delivery/export_target.h"

namespace sordino {

struct LevelledFiles {
    std::vector<DeliveredFile> files = {};
    Messages warnings = {};
    std::optional<SampleFormat> format = std::nullopt;
    /// Of the step that set the level.
    Findings findings = {};
};

/// Brings a programme to `goal`, if there is one, and writes its `parts`. A lossy codec moves the level and
/// adds to the peaks. So the files are decoded, and written again until the level and the ceiling hold in
/// them.
LevelledFiles writeLevelled(const Revision& programme, const std::vector<FilePart>& parts,
                            const std::optional<LevelGoal>& goal, const Delivery& delivery,
                            const BlockStore& store, const Job& job);

} // namespace sordino
