#pragma once

#include "core/base/system/folder_lock.h"
#include "core/base/system/user_folder.h"
#include "core/document/project.h"

#include "core/io/load_recording.h"
#include <mutex>

namespace sordino {

/// Work that is not saved yet, kept as a project in a folder of its own in case the program dies.
///
/// The folder is locked for as long as this lives. The system lifts the lock when a process ends in any way,
/// so a folder that can be locked is a dead run's, and running copies never touch each other's. Thread-safe.
class Journal {
public:
    /// Makes its folder under `root` when it first has something to keep.
    explicit Journal(std::filesystem::path root = userStateFolder()) : root_(std::move(root)) {}

    /// Takes over what dead runs left, newest first, and clears away the folders that hold no work.
    static std::vector<std::shared_ptr<Journal>>
    abandonedIn(const std::filesystem::path& root = userStateFolder());

    /// Replaces what was kept. It stays on disk until clear(), even after this is gone.
    void keep(const Project& project, const Job& job = {});
    void clear();

    /// Has it keep a take that is being recorded, instead of a project. Returns the file for a TakeWriter.
    std::filesystem::path keepTake(const std::string& name);
    /// None if it keeps a project, or if no sound has come.
    std::optional<std::filesystem::path> takePath() const;
    /// The take as a recording with the name that it was given, and no file.
    Recording loadTake(const BlockStore& store, const Job& job) const;

    /// For openProject().
    std::filesystem::path projectPath() const;
    /// The file name of the recording that the work is on.
    std::string subject() const;

    /// Its files go when the work is saved, so no other project may count on them.
    static bool isJournalFolder(const std::filesystem::path& folder);

private:
    std::filesystem::path root_;
    mutable std::mutex mutex_;
    /// Null while it has no folder.
    std::unique_ptr<FolderLock> lock_;
};

} // namespace sordino
