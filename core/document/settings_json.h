#pragma once

#include "core/document/json_file.h"
#include "core/methods/settings.h"

namespace sordino {

/// A number, true or false, a choice's id, or "auto".
Json toJson(const Parameter& parameter, double value);

/// From any of those, or from text that `--set` would take.
double valueFrom(const JsonField& value, const Parameter& parameter);

/// Every parameter's value under its id.
Json toJson(const Settings& settings);

/// From an object with "method" and, if wanted, "settings". What is left out keeps its default.
Settings settingsFrom(const JsonField& object);

} // namespace sordino
