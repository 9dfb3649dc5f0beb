#pragma once

#include "core/io/staged_file.h"

#include <vector>

namespace sordino::cli {

/// Where each input's result goes. `output` is a folder if it is one already, ends in a slash, or there
/// are several inputs; it is then made if need be. In a folder, inputs of the same name are numbered,
/// and no result takes the place of another input.
std::vector<std::filesystem::path> outputPaths(const std::vector<std::string>& inputs,
                                               const std::filesystem::path& output);

/// Makes the folder if it is not there, and returns it.
std::filesystem::path madeFolder(const std::filesystem::path& folder);

inline IfExists ifExistsFor(bool force)
{
    return force ? IfExists::Replace : IfExists::Refuse;
}

} // namespace sordino::cli
