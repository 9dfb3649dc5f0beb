#pragma once

#include "core/io/batch_plan.h"
#include "core/io/staged_file.h"
#include "core/render/treatment.h"

namespace sordino {

/// One treatment for many files.
struct Batch {
    std::vector<BatchInput> inputs;
    std::filesystem::path folder;
    /// Null for the type of each input.
    const FileType* type;
    IfExists ifExists;
    Treatment treatment;
    /// Without it, the noise is found in each file.
    std::optional<NoiseEstimate> noise = std::nullopt;
};

/// Denoises one of the inputs into `target`, and returns the warnings. Throws what went wrong.
Messages denoiseInBatch(const Batch& batch, std::size_t index, const std::filesystem::path& target,
                        const BlockStore& store, const Job& job = {});

} // namespace sordino
