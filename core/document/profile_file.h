#pragma once

#include "core/io/staged_file.h"
#include "core/noise/noise_estimate.h"

namespace sordino {

/// The very numbers that were saved.
NoiseEstimate loadProfile(const std::filesystem::path& path);

/// A file holds one profile, to serve any recording. Of noise that changes, the one of median level is saved.
void saveProfile(const std::filesystem::path& path, const NoiseTrack& noise, IfExists ifExists);

} // namespace sordino
