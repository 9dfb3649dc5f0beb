#pragma once

#include "core/io/file_type.h"

#include <vector>

namespace sordino {

struct BatchInput {
    std::filesystem::path path;
    /// Where it lay in a folder that was given, which its result repeats.
    std::filesystem::path subfolder = {};

    bool operator==(const BatchInput&) const = default;
};

/// The recordings in a folder and below it, by their extensions and in order, without hidden ones and those
/// in `results`. Anything but a folder stands for itself. Throws an Error for a folder that has none.
std::vector<BatchInput> recordingsIn(const std::filesystem::path& path,
                                     const std::filesystem::path& results = {});

/// Where in `folder` each input's result goes: under the input's name, as `type` or else like the input.
/// Names that would meet are numbered, also if they differ only in case, and no result takes the place of
/// another input.
std::vector<std::filesystem::path> batchTargets(const std::vector<BatchInput>& inputs,
                                                const std::filesystem::path& folder, const FileType* type);

} // namespace sordino
