#pragma once

#include <filesystem>

namespace sordino {

/// A descriptor that the caller closes. Throws an Error that says why, unless it is a file with content.
int openForReading(const std::filesystem::path& path);

} // namespace sordino
