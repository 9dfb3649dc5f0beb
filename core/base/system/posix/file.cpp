#include "core/base/system/file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include <tuple>

namespace sordino {
namespace {

std::error_code errorIf(bool hasFailed)
{
    return {hasFailed ? errno : 0, std::generic_category()};
}

File fileOrError(int descriptor, std::error_code& error)
{
    error = errorIf(descriptor < 0);
    return File(descriptor);
}

int descriptorOf(const File& file)
{
    return static_cast<int>(file.handle());
}

/// As far as the system permits: only root can give a file away, and not every file system has attributes.
void copyOwnerAndAttributes(const std::filesystem::path& from, int to)
{
    struct stat old {};
    if (stat(from.c_str(), &old) != 0) {
        return;
    }
#ifdef __linux__
    std::string names(XATTR_LIST_MAX, '\0');
    std::string value(XATTR_SIZE_MAX, '\0');
    const ssize_t length = listxattr(from.c_str(), names.data(), names.size());
    for (const char* name = names.data(); name < names.data() + std::max<ssize_t>(length, 0);
         name += std::string_view(name).size() + 1) {
        if (const ssize_t size = getxattr(from.c_str(), name, value.data(), value.size()); size >= 0) {
            fsetxattr(to, name, value.data(), size, 0);
        }
    }
#endif
    fchmod(to, old.st_mode & ACCESSPERMS);
    if (fchown(to, old.st_uid, old.st_gid) != 0) {
        std::ignore = fchown(to, static_cast<uid_t>(-1), old.st_gid);
    }
}

/// Without this, a power cut could bring back the old file. Some file systems cannot do it.
void syncFolder(const std::filesystem::path& folder)
{
    if (const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC); descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

} // namespace

File::~File()
{
    if (*this) {
        close(descriptorOf(*this));
    }
}

File File::openToRead(const std::filesystem::path& path, std::error_code& error)
{
    return fileOrError(open(path.c_str(), O_RDONLY | O_CLOEXEC), error);
}

File File::create(const std::filesystem::path& path, std::error_code& error)
{
    return fileOrError(open(path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666), error);
}

File File::scratch(const std::filesystem::path& folder, std::error_code& error)
{
    std::string name = folder / "scratch-XXXXXX";
    File file = fileOrError(mkostemp(name.data(), O_CLOEXEC), error);
    if (file) {
        unlink(name.c_str());
    }
    return file;
}

File File::nameless([[maybe_unused]] const std::filesystem::path& folder)
{
#ifdef O_TMPFILE
    // Only through /proc can such a file be given a name.
    if (File file(open(folder.c_str(), O_RDWR | O_TMPFILE | O_CLOEXEC, 0666));
        file && access(file.pathWhileNameless().c_str(), F_OK) == 0) {
        return file;
    }
#endif
    return {};
}

FileStamp File::stamp() const
{
    struct stat status {};
    fstat(descriptorOf(*this), &status);
#ifdef __APPLE__
    const timespec time = status.st_mtimespec;
#else
    const timespec time = status.st_mtim;
#endif
    // Unsigned, because a time far in the future may wrap.
    return {status.st_size, static_cast<std::int64_t>(
                                static_cast<std::uint64_t>(time.tv_sec) * 1'000'000'000 + time.tv_nsec)};
}

std::size_t File::read(std::int64_t offset, std::span<char> bytes, std::error_code& error) const
{
    std::int64_t done = 0;
    ssize_t count = 1;
    while (count > 0 && done < std::ssize(bytes)) {
        count = pread(descriptorOf(*this), bytes.data() + done, bytes.size() - done, offset + done);
        done += std::max<ssize_t>(count, 0);
    }
    error = errorIf(count < 0);
    return done;
}

std::error_code File::write(std::int64_t offset, std::string_view bytes) const
{
    while (!bytes.empty()) {
        const ssize_t written = pwrite(descriptorOf(*this), bytes.data(), bytes.size(), offset);
        if (written < 0 && errno != EINTR) {
            return errorIf(true);
        }
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
        offset += std::max<ssize_t>(written, 0);
    }
    return {};
}

std::error_code File::resize(std::int64_t size) const
{
    return errorIf(ftruncate(descriptorOf(*this), size) != 0);
}

void File::startWritingBack([[maybe_unused]] std::int64_t offset, [[maybe_unused]] std::int64_t size) const
{
#ifdef __linux__
    sync_file_range(descriptorOf(*this), offset, size, SYNC_FILE_RANGE_WRITE);
#endif
}

std::error_code File::sync() const
{
    return errorIf(fsync(descriptorOf(*this)) != 0);
}

std::filesystem::path File::pathWhileNameless() const
{
    return std::filesystem::path("/proc/self/fd") / std::to_string(handle_);
}

std::error_code File::giveName(const std::filesystem::path& path) const
{
    return errorIf(linkat(AT_FDCWD, pathWhileNameless().c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) !=
                   0);
}

std::error_code File::closeAndReplace(const std::filesystem::path& path, const std::filesystem::path& target)
{
    copyOwnerAndAttributes(target, descriptorOf(*this));
    *this = File();
    const std::error_code error = errorIf(rename(path.c_str(), target.c_str()) != 0);
    syncFolder(target.parent_path());
    return error;
}

std::error_code writeRefusal(const std::filesystem::path& path)
{
    return errorIf(access(path.c_str(), W_OK) != 0 && errno != ENOENT);
}

} // namespace sordino
