#pragma once

#include <string>

namespace sordino {

/// Some system does not take these as part of a file's name.
inline constexpr std::string_view kSpecialInFileNames = "/\\:*?\"<>|";

/// Whether Windows takes a name for a device, as it does "aux.wav".
bool isDeviceName(std::string_view name);

/// `prefix` and random digits, too many for any other name to have the same.
std::string uniqueName(std::string_view prefix);

} // namespace sordino
