#pragma once

#include "core/io/video/picture_order.h"
#include "core/io/video/video.h"

namespace sordino {

/// Leaves out the packets of a video that its ShownSpan does not need, and moves the rest to start at 0. A
/// picture cannot be cut but at a key frame, so those from the last one before the start stay, with negative
/// times.
class VideoTrim {
public:
    /// Surveys the packets up to the end of `video.shown`, which must be set.
    VideoTrim(const Video& video, const PictureOrder& order);

    /// For a packet whose times are repaired. `number` counts those of its stream. False if it is left out.
    bool apply(AVPacket& packet, const AVStream& stream, std::int64_t number) const;
    /// Whether pictures from before the start had to stay.
    bool hasLeadIn() const;

private:
    struct Needed {
        IndexRange packets;
        /// Of the key frame that a picture starts with.
        std::int64_t keyTime = AV_NOPTS_VALUE;
        bool hasLeadIn = false;
    };

    ShownSpan span_;
    std::vector<Needed> streams_;
};

/// Moves the timecode in the tags of `output`, and in those of its streams, on by `seconds`.
void advanceTimecodes(AVFormatContext& output, double seconds);

} // namespace sordino
