#pragma once

#include "core/io/codecs/encoder.h"
#include "core/io/codecs/ffmpeg_container.h"
#include "core/io/codecs/ffmpeg_output.h"
#include "core/io/video/clock_repair.h"
#include "core/io/video/hidden_pictures.h"
#include "core/io/video/subtitle_converter.h"
#include "core/io/video/video_trim.h"

namespace sordino {

/// Copies a video into another container packet by packet, all but one sound track, in step with whoever
/// writes that track anew.
class StreamCopier {
public:
    /// Adds the streams, tags and chapters to `output`. Throws an Error if that cannot hold the picture.
    StreamCopier(const EncoderContext& context, FfmpegOutput& output);

    const AVStream& oldSound() const { return *streamsOf(input_.format())[video_.soundStream]; }
    /// It has the position and the tags of the old track, and no codec yet.
    AVStream& newSound() const { return *copies_[video_.soundStream].stream; }

    /// The muxer options to pass to FfmpegOutput::begin().
    std::map<std::string, std::string> options() const;

    void copyUpTo(double seconds, const std::stop_token& stop = {});

    /// Copies the rest. Throws an Error if the file has been changed since it was opened.
    Messages finish(const std::stop_token& stop);

    /// The content of a finished copy's moov box, with what FFmpeg's muxer leaves out of it.
    std::string completedIndex(std::string movie) const;

private:
    struct Copy {
        /// Null for one that is left out.
        AVStream* stream = nullptr;
        /// Null unless the container needs another kind of subtitles.
        std::unique_ptr<SubtitleConverter> converter = {};
        std::int64_t packets = 0;
        std::int64_t firstTime = 0;
        std::int64_t lastTime = AV_NOPTS_VALUE;
    };

    bool canHold(const AVStream& stream) const;
    void addStreams();
    Copy copyOf(const AVStream& stream);
    AVStream& addStreamLike(const AVStream& stream);
    AVStream& addCopyOf(const AVStream& stream);
    bool hasVendorTags() const;
    void addCovers(const Metadata& metadata);
    void addTags(const Metadata& metadata);
    void addChaptersFor(const std::vector<Marker>& markers, const SoundShape& shape);
    void copyPacket();

    const Video& video_;
    FfmpegOutput& output_;
    std::string typeName_;
    HiddenPictures hidden_;
    /// The tracks are copied whole, and get the source's edit lists.
    bool keepsEditLists_;
    FfmpegContainer input_;
    ClockRepair clock_;
    PictureOrder pictureOrder_;
    std::optional<VideoTrim> trim_;
    /// The content of the source's moov box, if it has one.
    std::string sourceMovie_;
    std::vector<Copy> copies_;
    PacketPointer packet_{allocated(av_packet_alloc())};
    double secondsCopied_ = -1;
    bool atEnd_ = false;
    Messages warnings_;
};

} // namespace sordino
