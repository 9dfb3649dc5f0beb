#include "core/io/codecs/ffmpeg_output.h"

#include "core/base/system/staged_file.h"

namespace sordino {

bool muxerHolds(const AVOutputFormat& muxer, AVCodecID codec)
{
    const char* const name = avcodec_get_name(codec);
    if (std::string_view(muxer.name) == "webm") {
        return av_match_name(name, "vp8,vp9,av1,opus,vorbis") != 0;
    }
    // FFmpeg lists these for MOV, and then refuses them.
    if (std::string_view(muxer.name) == "mov" &&
        av_match_name(name, "av1,flac,opus,truehd,vorbis,vp8,vp9") != 0) {
        return false;
    }
    return avformat_query_codec(&muxer, codec, FF_COMPLIANCE_EXPERIMENTAL) > 0;
}

FfmpegOutput::FfmpegOutput(StagedFile& file, const char* muxer) : file_(file)
{
    constexpr int kBufferBytes = 1 << 18;
    av_log_set_level(AV_LOG_QUIET);
    AVFormatContext* made = nullptr;
    check(avformat_alloc_output_context2(&made, nullptr, muxer, nullptr));
    format_.reset(made);
    bytes_.reset(allocated(avio_alloc_context(static_cast<std::uint8_t*>(allocated(av_malloc(kBufferBytes))),
                                              kBufferBytes, 1, this, nullptr, writeBytes, seekTo)));
    format_->pb = bytes_.get();
    format_->flush_packets = 0;
    // No random ids, so that equal results give equal files.
    format_->flags |= AVFMT_FLAG_BITEXACT;
    // MP4 calls FLAC and the like experimental, but a source that has them may keep them.
    format_->strict_std_compliance = FF_COMPLIANCE_EXPERIMENTAL;
}

bool FfmpegOutput::addCover(const CoverPicture& cover, const AVDictionary* tags)
{
    const bool isPng = cover.codec == AV_CODEC_ID_PNG;
    if (!isOneOf("flac,mp3,ipod,aiff,mp4,matroska") || cover.width <= 0 ||
        (cover.codec != AV_CODEC_ID_MJPEG && !isPng)) {
        return false;
    }
    AVStream& stream = addStream();
    AVCodecParameters& picture = *stream.codecpar;
    picture.codec_id = static_cast<AVCodecID>(cover.codec);
    check(av_dict_copy(&stream.metadata, tags, 0));
    const auto size = static_cast<int>(cover.bytes.size());
    // Matroska keeps a cover as an attached file. As a stream it would be a second picture track.
    if (isOneOf("matroska")) {
        picture.codec_type = AVMEDIA_TYPE_ATTACHMENT;
        picture.extradata =
            static_cast<std::uint8_t*>(allocated(av_mallocz(size + AV_INPUT_BUFFER_PADDING_SIZE)));
        picture.extradata_size = size;
        std::ranges::copy(cover.bytes, picture.extradata);
        const std::string number = attachedCovers_++ > 0 ? '-' + std::to_string(attachedCovers_) : "";
        av_dict_set(&stream.metadata, "filename", ("cover" + number + (isPng ? ".png" : ".jpg")).c_str(),
                    AV_DICT_DONT_OVERWRITE);
        av_dict_set(&stream.metadata, "mimetype", isPng ? "image/png" : "image/jpeg", 0);
        return true;
    }
    stream.disposition = AV_DISPOSITION_ATTACHED_PIC;
    picture.codec_type = AVMEDIA_TYPE_VIDEO;
    picture.width = cover.width;
    picture.height = cover.height;
    av_dict_set(&stream.metadata, "comment", cover.role.c_str(), 0);
    AVPacket& packet = *covers_.emplace_back(&stream, allocated(av_packet_alloc())).second;
    check(av_new_packet(&packet, size));
    std::ranges::copy(cover.bytes, packet.data);
    packet.pts = packet.dts = 0;
    packet.flags = AV_PKT_FLAG_KEY;
    return true;
}

void FfmpegOutput::begin(const std::map<std::string, std::string>& options)
{
    AVDictionary* dictionary = nullptr;
    for (const auto& [name, value] : options) {
        av_dict_set(&dictionary, name.c_str(), value.c_str(), 0);
    }
    const int status = avformat_write_header(format_.get(), &dictionary);
    av_dict_free(&dictionary);
    check(status);
    for (const auto& [stream, packet] : covers_) {
        write(*packet, *stream, stream->time_base);
    }
}

void FfmpegOutput::write(AVPacket& packet, const AVStream& stream, AVRational timeBase)
{
    packet.stream_index = stream.index;
    packet.pos = -1;
    av_packet_rescale_ts(&packet, timeBase, stream.time_base);
    check(av_interleaved_write_frame(format_.get(), &packet));
}

void FfmpegOutput::end()
{
    check(av_write_trailer(format_.get()));
    avio_flush(bytes_.get());
    check(bytes_->error);
}

void FfmpegOutput::check(int status) const
{
    if (failure_) {
        std::rethrow_exception(failure_);
    }
    if (status < 0) {
        file_.fail(ffmpegReason(status));
    }
}

int FfmpegOutput::writeBytes(void* self, Bytes bytes, int count)
{
    auto& output = *static_cast<FfmpegOutput*>(self);
    try {
        output.file_.writeAt(output.position_,
                             {reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(count)});
        output.position_ += count;
        return count;
    } catch (...) {
        output.failure_ = std::current_exception();
        return AVERROR(EIO);
    }
}

std::int64_t FfmpegOutput::seekTo(void* self, std::int64_t offset, int whence)
{
    auto& output = *static_cast<FfmpegOutput*>(self);
    if (whence == AVSEEK_SIZE) {
        return output.file_.size();
    }
    return whence == SEEK_SET ? output.position_ = offset : AVERROR(EINVAL);
}

void FfmpegOutput::freeBytes(AVIOContext** bytes)
{
    av_freep(&(*bytes)->buffer);
    avio_context_free(bytes);
}

} // namespace sordino
