#pragma once

#include "core/document/export_settings.h"

namespace sordino::cli {

/// The options that say how a result is handed in.
struct ExportFlags {
    /// By the keys of ExportSettings::set().
    std::map<std::string_view, std::optional<std::string>> values = {};
    bool isVariable = false;
    /// Each is KEY=VALUE.
    std::vector<std::string> tags = {};

    /// `settings`, which may come from a preset, with these in place of its own. Throws a UsageError.
    ExportSettings appliedTo(ExportSettings settings) const;
};

/// The flag that stands for a key, such as --shorten-pauses.
std::string flagFor(std::string_view key);

} // namespace sordino::cli
