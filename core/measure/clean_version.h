#pragma once

#include "core/audio/audio.h"

#include <string>

namespace sordino {

/// Throws an Error that names both, unless `clean` has the rate, channels and length of `audio`, and is not
/// silent.
void requireCleanVersion(const Audio& clean, const std::string& cleanName, const Audio& audio,
                         const std::string& name);

} // namespace sordino
