#pragma once

#include <filesystem>

namespace sordino {

/// Sordino's folder in the one that the XDG `variable` names, or else in the home folder's `usualName`.
/// It need not exist. Empty for a user with neither.
std::filesystem::path userFolder(const char* variable, std::string_view usualName);

} // namespace sordino
