#include "core/base/system/file.h"

#include "core/base/file_name.h"
#include "core/base/system/windows/win32.h"

#include <algorithm>

namespace sordino {
namespace {

constexpr DWORD kSharedWithAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
constexpr std::size_t kMostBytesInOneCall = 1 << 30;

/// The form of a path that may be longer than 260 characters.
std::wstring extendedPathOf(const std::filesystem::path& path)
{
    std::error_code ignored;
    const std::wstring whole = absolute(path, ignored).make_preferred().native();
    if (whole.starts_with(LR"(\\?\)") || whole.starts_with(LR"(\\.\)")) {
        return whole;
    }
    return whole.starts_with(LR"(\\)") ? std::wstring(LR"(\\?\UNC)").append(whole, 1)
                                       : std::wstring(LR"(\\?\)").append(whole);
}

File openedAt(const std::filesystem::path& path, DWORD access, DWORD disposition, DWORD flags,
              std::error_code& error)
{
    File file(reinterpret_cast<File::Handle>(CreateFileW(extendedPathOf(path).c_str(), access, kSharedWithAll,
                                                         nullptr, disposition, flags, nullptr)));
    error = win32ErrorIf(!file);
    return file;
}

OVERLAPPED placeOf(std::int64_t offset)
{
    OVERLAPPED place{};
    place.Offset = static_cast<DWORD>(offset);
    place.OffsetHigh = static_cast<DWORD>(offset >> 32);
    return place;
}

} // namespace

File::~File()
{
    if (*this) {
        CloseHandle(win32HandleOf(*this));
    }
}

File File::openToRead(const std::filesystem::path& path, std::error_code& error)
{
    return openedAt(path, GENERIC_READ, OPEN_EXISTING, 0, error);
}

File File::create(const std::filesystem::path& path, std::error_code& error)
{
    return openedAt(path, GENERIC_READ | GENERIC_WRITE, CREATE_NEW, FILE_ATTRIBUTE_NORMAL, error);
}

File File::scratch(const std::filesystem::path& folder, std::error_code& error)
{
    return openedAt(folder / uniqueName("scratch-"), GENERIC_READ | GENERIC_WRITE, CREATE_NEW,
                    FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, error);
}

File File::nameless(const std::filesystem::path& /*folder*/)
{
    return {};
}

FileStamp File::stamp() const
{
    constexpr std::uint64_t kNanosecondsPerTick = 100;
    LARGE_INTEGER size{};
    GetFileSizeEx(win32HandleOf(*this), &size);
    FILE_BASIC_INFO times{};
    GetFileInformationByHandleEx(win32HandleOf(*this), FileBasicInfo, &times, sizeof(times));
    return {size.QuadPart, static_cast<std::int64_t>(kNanosecondsPerTick * times.LastWriteTime.QuadPart)};
}

std::size_t File::read(std::int64_t offset, std::span<char> bytes, std::error_code& error) const
{
    error.clear();
    std::int64_t done = 0;
    for (DWORD count = 1; count > 0 && done < std::ssize(bytes); done += count) {
        OVERLAPPED place = placeOf(offset + done);
        const auto wanted =
            static_cast<DWORD>(std::min<std::size_t>(bytes.size() - done, kMostBytesInOneCall));
        error =
            win32ErrorIf(ReadFile(win32HandleOf(*this), bytes.data() + done, wanted, &count, &place) == 0 &&
                         GetLastError() != ERROR_HANDLE_EOF);
    }
    return done;
}

std::error_code File::write(std::int64_t offset, std::string_view bytes) const
{
    for (DWORD count = 0; !bytes.empty(); bytes.remove_prefix(count), offset += count) {
        OVERLAPPED place = placeOf(offset);
        if (WriteFile(win32HandleOf(*this), bytes.data(),
                      static_cast<DWORD>(std::min(bytes.size(), kMostBytesInOneCall)), &count, &place) == 0) {
            return win32ErrorIf(true);
        }
    }
    return {};
}

std::error_code File::resize(std::int64_t size) const
{
    FILE_END_OF_FILE_INFO end{};
    end.EndOfFile.QuadPart = size;
    return win32ErrorIf(
        SetFileInformationByHandle(win32HandleOf(*this), FileEndOfFileInfo, &end, sizeof(end)) == 0);
}

void File::startWritingBack(std::int64_t /*offset*/, std::int64_t /*size*/) const {}

std::error_code File::sync() const
{
    return win32ErrorIf(FlushFileBuffers(win32HandleOf(*this)) == 0);
}

std::filesystem::path File::pathWhileNameless() const
{
    return {};
}

std::error_code File::giveName(const std::filesystem::path& /*path*/) const
{
    return std::make_error_code(std::errc::not_supported);
}

std::error_code File::closeAndReplace(const std::filesystem::path& path, const std::filesystem::path& target)
{
    *this = File();
    const std::wstring from = extendedPathOf(path);
    const std::wstring to = extendedPathOf(target);
    if (GetFileAttributesW(to.c_str()) == INVALID_FILE_ATTRIBUTES) {
        return win32ErrorIf(MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_WRITE_THROUGH) == 0);
    }
    // A file that is open, as the source of an export can be, cannot be moved over, but it can be moved away.
    // With a name for it, no failure half way can lose it.
    const std::wstring old = from + L".old";
    const std::error_code error =
        win32ErrorIf(ReplaceFileW(to.c_str(), from.c_str(), old.c_str(), REPLACEFILE_IGNORE_MERGE_ERRORS,
                                  nullptr, nullptr) == 0);
    error ? MoveFileExW(old.c_str(), to.c_str(), 0) : DeleteFileW(old.c_str());
    return error;
}

std::error_code writeRefusal(const std::filesystem::path& path)
{
    // The long form of a path would let such a file be made, and few programs could then open or delete it.
    const std::string name = path.filename().string();
    if (isDeviceName(name) || name.find_first_of(kSpecialInFileNames) != std::string::npos) {
        return {ERROR_INVALID_NAME, std::system_category()};
    }
    std::error_code error;
    openedAt(path, GENERIC_WRITE, OPEN_EXISTING, 0, error);
    return error.value() == ERROR_FILE_NOT_FOUND ? std::error_code() : error;
}

} // namespace sordino
