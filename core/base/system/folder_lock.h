#pragma once

#include "core/base/system/file.h"

#include <memory>

namespace sordino {

/// Says that a folder is in use. The system lifts the lock when the process ends, in whatever way.
class FolderLock {
public:
    /// Null if another holds the lock, or the folder is gone or is a link.
    static std::unique_ptr<FolderLock> tryOn(const std::filesystem::path& folder);

    /// On a new folder in `parent`, whose name starts with `prefix`. Throws an Error if none can be made.
    static std::unique_ptr<FolderLock> onNewFolder(const std::filesystem::path& parent,
                                                   std::string_view prefix);

    const std::filesystem::path& folder() const { return folder_; }

private:
    FolderLock(std::filesystem::path folder, File held) : folder_(std::move(folder)), held_(std::move(held))
    {
    }

    std::filesystem::path folder_;
    File held_;
};

} // namespace sordino
