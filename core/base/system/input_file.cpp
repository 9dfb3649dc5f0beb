#include "core/base/system/input_file.h"

#include "core/base/message.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace sordino {

InputFile::InputFile(std::filesystem::path path) : path_(std::move(path))
{
    std::error_code error;
    const auto status = std::filesystem::status(path_, error);
    if (status.type() == std::filesystem::file_type::not_found) {
        throw Error(MessageId::FileMissing, {name()});
    }
    if (is_directory(status) &&
        std::filesystem::directory_iterator(path_, error) == std::filesystem::directory_iterator() && error) {
        throw Error(MessageId::FileUnreadable, {name(), error.message()});
    }
    if (!error && !is_regular_file(status)) {
        throw Error(MessageId::NotAFile, {name()});
    }
    if (std::filesystem::file_size(path_, error) == 0) {
        throw Error(MessageId::FileEmpty, {name()});
    }
    descriptor_ = open(path_.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor_ < 0) {
        throw Error(MessageId::FileUnreadable, {name(), systemReason(errno)});
    }
    stamp_ = stampNow();
}

InputFile::~InputFile()
{
    close(descriptor_);
}

int InputFile::duplicateDescriptor() const
{
    return fcntl(descriptor_, F_DUPFD_CLOEXEC, 0);
}

std::size_t InputFile::read(std::int64_t offset, std::span<char> bytes) const
{
    const ssize_t count = pread(descriptor_, bytes.data(), bytes.size(), offset);
    if (count < 0) {
        throw Error(MessageId::FileUnreadable, {name(), systemReason(errno)});
    }
    return count;
}

std::string InputFile::bytes(std::int64_t offset, std::size_t count) const
{
    std::string content(count, '\0');
    content.resize(read(offset, content));
    return content;
}

std::int64_t InputFile::find(std::string_view wanted, std::int64_t offset) const
{
    constexpr std::size_t kStepBytes = 1 << 14;
    for (; offset < size(); offset += kStepBytes) {
        if (const std::size_t found = bytes(offset, kStepBytes + wanted.size()).find(wanted);
            found != std::string::npos) {
            return offset + static_cast<std::int64_t>(found);
        }
    }
    return size();
}

FileStamp InputFile::stampNow() const
{
    struct stat status {};
    fstat(descriptor_, &status);
    // Unsigned, because a time far in the future may wrap.
    const auto modified =
        static_cast<std::uint64_t>(status.st_mtim.tv_sec) * 1'000'000'000 + status.st_mtim.tv_nsec;
    return {status.st_size, static_cast<std::int64_t>(modified)};
}

} // namespace sordino
