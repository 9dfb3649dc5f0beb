#pragma once

#include "core/base/message.h"
#include "core/base/system/staged_file.h"
#include "core/document/export_settings.h"
#include "core/io/batch_plan.h"

#include <optional>

namespace sordino::cli {

struct Outputs {
    std::vector<BatchInput> inputs = {};
    std::vector<std::filesystem::path> paths = {};
    bool areInFolder = false;
    std::vector<std::pair<std::string, Error>> unreadFolders = {};
};

/// Where each input's result goes; a folder among the inputs stands for its recordings. `output` is a folder
/// if it is one already, ends in a slash, or there are several inputs. `type` is that of --type. With a
/// split, `output` is always a folder, and each of several inputs gets its own in it.
Outputs outputsFor(const std::vector<std::string>& inputs, const std::filesystem::path& output,
                   const std::optional<std::string>& type, const ExportSettings& settings);

/// All inputs, and the one path of their result.
Outputs outputTogether(const std::vector<std::string>& inputs, const std::filesystem::path& output,
                       const std::optional<std::string>& type, const ExportSettings& settings);

/// Each input's result goes in its place.
Outputs outputsInPlace(const std::vector<std::string>& inputs);

/// Throws a UsageError unless the extension names a type that is written.
void requireWritableName(const std::filesystem::path& output);

inline IfExists ifExistsFor(bool force)
{
    return force ? IfExists::Replace : IfExists::Refuse;
}

} // namespace sordino::cli
