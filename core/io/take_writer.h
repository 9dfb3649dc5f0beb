#pragma once

#include "core/base/system/file.h"

namespace sordino {

/// Writes sound to disk as it is recorded. The file is a 24-bit AU that states no length, so it is whole
/// after every append(), however the program ends, and has no limit to its size.
class TakeWriter {
public:
    /// These throw an Error that names the cause. What was written before stays readable.
    TakeWriter(std::filesystem::path path, int sampleRate, int channels);
    void append(std::span<const float> interleaved);

private:
    void require(std::error_code error) const;
    void write(const std::string& bytes);

    std::filesystem::path path_;
    File file_;
    std::int64_t size_ = 0;
};

} // namespace sordino
