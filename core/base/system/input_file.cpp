#include "core/base/system/input_file.h"

#include "core/base/message.h"
#include "core/base/system/standard_streams.h"

namespace sordino {
namespace {

File openedRegularFile(const std::filesystem::path& path)
{
    std::error_code error;
    const auto status = std::filesystem::status(path, error);
    if (status.type() == std::filesystem::file_type::not_found) {
        throw Error(MessageId::FileMissing, {path.string()});
    }
    if (is_directory(status) &&
        std::filesystem::directory_iterator(path, error) == std::filesystem::directory_iterator() && error) {
        throw Error(MessageId::FileUnreadable, {path.string(), error.message()});
    }
    if (!error && !is_regular_file(status)) {
        throw Error(MessageId::NotAFile, {path.string()});
    }
    File file = File::openToRead(path, error);
    if (error) {
        throw Error(MessageId::FileUnreadable, {path.string(), error.message()});
    }
    return file;
}

} // namespace

InputFile::InputFile(std::filesystem::path path)
    : path_(std::move(path)),
      file_(path_ == kStandardInput ? standardInputAsFile() : openedRegularFile(path_)), stamp_(file_.stamp())
{
    if (size() == 0) {
        throw Error(MessageId::FileEmpty, {name()});
    }
}

std::size_t InputFile::read(std::int64_t offset, std::span<char> bytes) const
{
    std::error_code error;
    const std::size_t count = file_.read(offset, bytes, error);
    if (error) {
        throw Error(MessageId::FileUnreadable, {name(), error.message()});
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

} // namespace sordino
