#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace sordino {

/// Of a lossy codec.
struct BitRate {
    /// A second's, over all channels. For a variable rate, the mean.
    int kilobits = 0;
    bool isVariable = false;

    bool operator==(const BitRate&) const = default;
};

struct LossyCoding {
    /// FFmpeg's name, such as "mp3" or "aac".
    std::string codec;
    BitRate bitRate;
};

/// Measured on the packets of a sound track, which is counted from 0. Throws an Error if there is none.
LossyCoding lossyCodingOf(const std::filesystem::path& path, int track);

} // namespace sordino
