#pragma once

#include "core/base/message.h"
#include "core/base/system/staged_file.h"
#include "core/io/batch_plan.h"

#include <optional>

namespace sordino::cli {

struct Destinations {
    std::vector<BatchInput> inputs = {};
    std::vector<std::filesystem::path> outputs = {};
    bool areInFolder = false;
    std::vector<std::pair<std::string, Error>> unreadFolders = {};
};

/// Where each input's result goes; a folder among the inputs stands for its recordings. `output` is a folder
/// if it is one already, ends in a slash, or there are several inputs. `type` is that of --type.
Destinations destinationsFor(const std::vector<std::string>& inputs, const std::filesystem::path& output,
                             const std::optional<std::string>& type);

/// Throws a UsageError unless the extension names a type that is written.
void requireWritableName(const std::filesystem::path& output);

inline IfExists ifExistsFor(bool force)
{
    return force ? IfExists::Replace : IfExists::Refuse;
}

} // namespace sordino::cli
