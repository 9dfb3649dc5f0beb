#pragma once

#include <cstdint>
#include <filesystem>
#include <span>

namespace sordino {

/// A local, regular file that is open for reading. Decoders get this rather than a name, so that no name
/// can be taken for an option or an address.
class InputFile {
public:
    /// Throws an Error that names the cause, also for an empty file.
    explicit InputFile(std::filesystem::path path);
    ~InputFile();
    InputFile(const InputFile&) = delete;
    InputFile& operator=(const InputFile&) = delete;

    std::string name() const { return path_.string(); }
    int descriptor() const { return descriptor_; }
    std::int64_t size() const { return size_; }

    /// Returns how many bytes there were.
    std::size_t read(std::int64_t offset, std::span<char> bytes) const;

private:
    std::filesystem::path path_;
    int descriptor_ = -1;
    std::int64_t size_ = 0;
};

} // namespace sordino
