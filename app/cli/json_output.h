#pragma once

#include "core/message.h"
#include "core/methods/settings.h"

#include <nlohmann/json.hpp>

namespace sordino::cli {

using Json = nlohmann::ordered_json;

/// A number, true or false, a choice's id, or "auto".
Json toJson(const Parameter& parameter, double value);
Json toJson(const Settings& settings);
Json toJson(const Messages& warnings);

void printJson(const Json& json);

} // namespace sordino::cli
