#pragma once

#include "core/base/system/file.h"

namespace sordino {

/// A local, regular file that is open for reading. Decoders get this rather than a name, so that no name
/// can be taken for an option or an address.
class InputFile {
public:
    /// Throws an Error that names the cause, also for an empty file. kStandardInput must have been spooled.
    explicit InputFile(std::filesystem::path path);

    std::string name() const { return path_.string(); }
    const File& file() const { return file_; }
    /// As when it was opened.
    std::int64_t size() const { return stamp_.size; }
    FileStamp stamp() const { return stamp_; }
    /// Moving, replacing or deleting the file does not change what is open.
    bool hasChanged() const { return file_.stamp() != stamp_; }

    /// Returns how many bytes there were.
    std::size_t read(std::int64_t offset, std::span<char> bytes) const;
    /// Fewer at the end of the file.
    std::string bytes(std::int64_t offset, std::size_t count) const;
    /// The first offset from `offset` on at which `wanted` stands, or size().
    std::int64_t find(std::string_view wanted, std::int64_t offset) const;

private:
    std::filesystem::path path_;
    File file_;
    FileStamp stamp_;
};

} // namespace sordino
