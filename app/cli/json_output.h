#pragma once

#include "core/document/settings_json.h"

namespace sordino::cli {

using sordino::toJson;
Json toJson(const Messages& warnings);

void printJson(const Json& json);

} // namespace sordino::cli
