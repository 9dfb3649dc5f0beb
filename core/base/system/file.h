#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <utility>

namespace sordino {

/// Differs once a file has been written to.
struct FileStamp {
    std::int64_t size = 0;
    std::int64_t modifiedNanoseconds = 0;

    bool operator==(const FileStamp&) const = default;
};

/// An open file, or none. It has no position, so any thread may use it. Others may still read, move or delete
/// it.
class File {
public:
    /// The system's descriptor or handle.
    using Handle = std::intptr_t;

    File() = default;
    explicit File(Handle handle) : handle_(handle) {}
    File(File&& other) noexcept : handle_(std::exchange(other.handle_, kNone)) {}
    File& operator=(File other) noexcept
    {
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~File();

    static File openToRead(const std::filesystem::path& path, std::error_code& error);
    /// To write and read. It fails with std::errc::file_exists if there is one.
    static File create(const std::filesystem::path& path, std::error_code& error);
    /// One that goes when it is closed, also if the process dies.
    static File scratch(const std::filesystem::path& folder, std::error_code& error);
    /// The same, but it can be opened at pathWhileNameless(), and be given a name. None if the system has no
    /// such files in this folder.
    static File nameless(const std::filesystem::path& folder);

    explicit operator bool() const { return handle_ != kNone; }
    Handle handle() const { return handle_; }
    FileStamp stamp() const;

    /// Returns how many bytes there were: fewer only at the end, or with an error.
    std::size_t read(std::int64_t offset, std::span<char> bytes, std::error_code& error) const;
    [[nodiscard]] std::error_code write(std::int64_t offset, std::string_view bytes) const;
    [[nodiscard]] std::error_code resize(std::int64_t size) const;
    /// Has the disk begin on these bytes, where the system can be asked to.
    void startWritingBack(std::int64_t offset, std::int64_t size) const;
    /// Waits until all is on the disk.
    [[nodiscard]] std::error_code sync() const;

    std::filesystem::path pathWhileNameless() const;
    [[nodiscard]] std::error_code giveName(const std::filesystem::path& path) const;

    /// Closes this file, which is at `path`, and puts it in the place of `target` in one step. A file that
    /// was there passes on its permissions, and where the system allows its owner and attributes.
    [[nodiscard]] std::error_code closeAndReplace(const std::filesystem::path& path,
                                                  const std::filesystem::path& target);

private:
    static constexpr Handle kNone = -1;

    Handle handle_ = kNone;
};

/// Why the user may not write to the file at `path`, if that is so.
std::error_code writeRefusal(const std::filesystem::path& path);

} // namespace sordino
