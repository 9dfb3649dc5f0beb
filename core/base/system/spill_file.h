#pragma once

#include "core/base/system/file.h"

#include <map>
#include <mutex>
#include <span>

namespace sordino {

/// Scratch space on disk. Even a crash leaves nothing behind. Thread-safe.
class SpillFile {
public:
    struct Extent {
        std::int64_t offset;
        std::size_t size;
    };

    explicit SpillFile(std::filesystem::path folder);
    ~SpillFile();
    SpillFile(const SpillFile&) = delete;
    SpillFile& operator=(const SpillFile&) = delete;

    Extent write(std::span<const std::byte> bytes);
    void read(std::int64_t offset, std::span<std::byte> bytes) const;

    /// Lets a later write use the space.
    void release(Extent extent);

private:
    Extent reserve(std::size_t size);
    [[noreturn]] void fail(std::error_code error) const;

    std::filesystem::path folder_;
    File file_;
    std::mutex mutex_;
    std::int64_t end_ = 0;
    std::multimap<std::size_t, std::int64_t> freeBySize_;
};

} // namespace sordino
