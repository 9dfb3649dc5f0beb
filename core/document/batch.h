#pragma once

#include "core/io/staged_file.h"
#include "core/render/treatment.h"

namespace sordino {

struct FilePair {
    std::filesystem::path input;
    std::filesystem::path output;
    IfExists ifExists;
};

/// Treats one file of a batch, with its metadata and picture, and returns the warnings. The output's folder
/// is made if it is missing.
Messages treatFile(const FilePair& files, const Treatment& treatment, const NoiseEstimator& estimator,
                   const BlockStore& store, const Job& job = {});

} // namespace sordino
