#include "core/base/system/folder_lock.h"

#include "core/base/file_name.h"
#include "core/base/message.h"
#include "core/base/system/windows/win32.h"

namespace sordino {
namespace {

/// The lock is an event with the folder's name, since an open file would keep the folder from being removed.
/// None if another process has made it.
File eventFor(const std::filesystem::path& folder)
{
    HANDLE event =
        CreateEventW(nullptr, FALSE, FALSE,
                     std::wstring(LR"(Global\Sordino-)").append(folder.filename().native()).c_str());
    const bool isTaken = GetLastError() == ERROR_ALREADY_EXISTS;
    File held = event != nullptr ? File(reinterpret_cast<File::Handle>(event)) : File();
    return isTaken ? File() : std::move(held);
}

} // namespace

std::unique_ptr<FolderLock> FolderLock::tryOn(const std::filesystem::path& folder)
{
    std::unique_ptr<FolderLock> lock(new FolderLock(folder, eventFor(folder)));
    const DWORD attributes = GetFileAttributesW(folder.c_str());
    const bool isPlainFolder =
        (attributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_REPARSE_POINT)) == FILE_ATTRIBUTE_DIRECTORY;
    return lock->held_ && isPlainFolder ? std::move(lock) : nullptr;
}

std::unique_ptr<FolderLock> FolderLock::onNewFolder(const std::filesystem::path& parent,
                                                    std::string_view prefix)
{
    const std::filesystem::path folder = parent / uniqueName(prefix);
    std::unique_ptr<FolderLock> lock(new FolderLock(folder, eventFor(folder)));
    if (const auto error = win32ErrorIf(!lock->held_ || CreateDirectoryW(folder.c_str(), nullptr) == 0)) {
        throw Error(MessageId::TargetUnwritable, {folder.string(), error.message()});
    }
    return lock;
}

} // namespace sordino
