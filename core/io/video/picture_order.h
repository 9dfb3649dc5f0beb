#pragma once

#include "core/io/codecs/ffmpeg_support.h"

#include <map>
#include <vector>

namespace sordino {

class InputFile;

/// AVI and ASF time pictures in the order of decoding alone. With B-frames that is not the order in which
/// they are shown, which other containers must state. For H.264 and HEVC this finds it from the pictures' own
/// order counts.
class PictureOrder {
public:
    /// `format` is the opened `file`. For other containers and codecs, apply() changes nothing.
    PictureOrder(const InputFile& file, const AVFormatContext& format);

    /// `number` counts the packets of its stream.
    void apply(AVPacket& packet, std::int64_t number) const;

private:
    struct Times {
        /// For each packet, when it is shown.
        std::vector<std::int64_t> shown;
        /// How much earlier all must be decoded, for none to be shown before that.
        std::int64_t lead = 0;
    };

    std::map<int, Times> streams_;
};

} // namespace sordino
