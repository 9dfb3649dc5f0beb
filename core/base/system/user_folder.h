#pragma once

#include <filesystem>

/// Sordino's own folders, after the XDG Base Directory Specification or in Windows' AppData. They need not
/// exist.
namespace sordino {

/// Empty for a user without a home folder.
std::filesystem::path userConfigFolder();
std::filesystem::path userCacheFolder();
std::filesystem::path userStateFolder();

} // namespace sordino
