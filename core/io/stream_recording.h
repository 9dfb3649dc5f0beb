#pragma once

#include "core/io/load_recording.h"

namespace sordino {

/// For one pass over a file. Plain integer samples are not loaded, but read from the file when they are
/// needed, so that reading overlaps the work and takes no room; reading them throws an Error if the file has
/// been written to meanwhile. Any other file is loaded as by loadRecording().
Recording streamRecording(const std::filesystem::path& path, const BlockStore& store, const Job& job = {},
                          std::optional<int> track = std::nullopt);

} // namespace sordino
