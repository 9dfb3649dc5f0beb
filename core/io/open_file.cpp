#include "core/io/open_file.h"

#include "core/message.h"

#include <fcntl.h>

namespace sordino {

int openForReading(const std::filesystem::path& path)
{
    std::error_code error;
    const auto status = std::filesystem::status(path, error);
    if (status.type() == std::filesystem::file_type::not_found) {
        throw Error(MessageId::FileMissing, {path.string()});
    }
    if (!error && !is_regular_file(status)) {
        throw Error(MessageId::NotAFile, {path.string()});
    }
    if (std::filesystem::file_size(path, error) == 0) {
        throw Error(MessageId::FileEmpty, {path.string()});
    }
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        throw Error(MessageId::FileUnreadable, {path.string(), systemReason(errno)});
    }
    return descriptor;
}

} // namespace sordino
