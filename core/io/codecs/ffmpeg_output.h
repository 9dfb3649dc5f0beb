#pragma once

#include "core/io/codecs/ffmpeg_support.h"
#include "core/io/metadata/metadata.h"

#include <map>

namespace sordino {

class StagedFile;

/// For sound and pictures.
bool muxerHolds(const AVOutputFormat& muxer, AVCodecID codec);

/// A container that libavformat writes into a staged file, and nowhere else.
class FfmpegOutput {
public:
    FfmpegOutput(StagedFile& file, const char* muxer);

    AVFormatContext& format() const { return *format_; }
    bool isOneOf(const char* muxers) const { return av_match_name(format_->oformat->name, muxers) != 0; }
    AVStream& addStream() const { return *allocated(avformat_new_stream(format_.get(), nullptr)); }

    /// False if the container cannot hold it as a cover. `tags` may name it.
    bool addCover(const CoverPicture& cover, const AVDictionary* tags = nullptr);

    /// Once all streams are there.
    void begin(const std::map<std::string, std::string>& options = {});

    /// Takes the packet's data. Its times are in `timeBase`.
    void write(AVPacket& packet, const AVStream& stream, AVRational timeBase);
    void end();

    /// Throws the Error for a failed write if `status` is one of FFmpeg's error codes.
    void check(int status) const;

private:
    /// FFmpeg 7 made them const.
    using Bytes = std::conditional_t<(LIBAVFORMAT_VERSION_MAJOR >= 61), const std::uint8_t*, std::uint8_t*>;

    static int writeBytes(void* self, Bytes bytes, int count);
    static std::int64_t seekTo(void* self, std::int64_t offset, int whence);
    static void freeBytes(AVIOContext** bytes);

    StagedFile& file_;
    /// They are written after the header.
    std::vector<std::pair<const AVStream*, PacketPointer>> covers_;
    int attachedCovers_ = 0;
    std::int64_t position_ = 0;
    /// What writeBytes() caught, for check() to rethrow: exceptions must not pass through FFmpeg.
    std::exception_ptr failure_;
    FfmpegPointer<AVIOContext, freeBytes> bytes_;
    std::unique_ptr<AVFormatContext, void (*)(AVFormatContext*)> format_{nullptr, avformat_free_context};
};

} // namespace sordino
