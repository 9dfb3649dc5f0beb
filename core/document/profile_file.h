#pragma once

#include "core/document/json_fwd.h"
#include "core/io/staged_file.h"
#include "core/noise/noise_estimate.h"

namespace sordino {

/// The very numbers that were saved.
NoiseEstimate loadProfile(const std::filesystem::path& path);

/// A file holds one profile, the one of median level.
void saveProfile(const std::filesystem::path& path, const NoiseTrack& noise, IfExists ifExists);

/// One profile to serve any recording, of noise that changes.
const NoiseProfile& profileOfMedianLevel(const NoiseTrack& noise);

/// The members that hold a profile, in its own file or in a project.
Json toJson(const NoiseProfile& profile);
NoiseEstimate noiseFrom(const JsonField& object);

} // namespace sordino
