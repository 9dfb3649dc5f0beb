#include "core/base/system/folder_lock.h"

#include "core/base/message.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace sordino {

std::unique_ptr<FolderLock> FolderLock::tryOn(const std::filesystem::path& folder)
{
    const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    std::unique_ptr<FolderLock> lock(new FolderLock(folder, File(descriptor)));
    std::error_code error;
    // The last holder may have removed the folder just before it let go.
    const bool isHeld = descriptor >= 0 && flock(descriptor, LOCK_EX | LOCK_NB) == 0 && exists(folder, error);
    return isHeld ? std::move(lock) : nullptr;
}

std::unique_ptr<FolderLock> FolderLock::onNewFolder(const std::filesystem::path& parent,
                                                    std::string_view prefix)
{
    // Another process that clears unlocked folders away may take a new one before it is locked.
    constexpr int kAttempts = 4;
    std::string name;
    for (int attempt = 0; attempt < kAttempts; ++attempt) {
        name = parent / (std::string(prefix) + "XXXXXX");
        if (mkdtemp(name.data()) == nullptr) {
            break;
        }
        if (auto lock = tryOn(name)) {
            return lock;
        }
    }
    throw Error(MessageId::TargetUnwritable, {name, systemReason(errno)});
}

} // namespace sordino
