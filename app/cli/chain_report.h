#pragma once

#include "app/cli/json_output.h"
#include "core/delivery/treat_file.h"

namespace sordino::cli {

/// Such as "auto, noise at -41.2 dBFS (from the pauses), voice only, hum at 50.0 Hz".
std::string summaryOf(const TreatedFile& file, const std::stop_token& stop);

/// The keys that `denoise --json` has for a file that was written.
Json reportOf(const TreatedFile& file, const std::stop_token& stop);

} // namespace sordino::cli
