#pragma once

#include "core/document/export_settings.h"
#include "core/document/json_file.h"

namespace sordino {

/// An object with what is set.
Json toJson(const ExportSettings& settings);
ExportSettings exportSettingsFrom(const JsonField& object);

/// From an object of texts. Names are put in lower case.
Tags tagsFrom(const JsonField& object);

} // namespace sordino
