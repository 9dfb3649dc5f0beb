#include "core/io/codecs/ffmpeg_container.h"

#include "core/base/message.h"
#include "core/base/system/input_file.h"
#include "core/io/codecs/ffmpeg_support.h"
#include "core/io/damage/cut_off.h"

namespace sordino {
namespace {

/// Containers that hold their own media. Playlists and scripts, which name other files, are left out.
constexpr const char* kContainers =
    "aac,ac3,aiff,amr,ape,asf,au,avi,caf,dts,eac3,flac,flv,matroska,mov,mp3,mpc,mpc8,"
    "mpeg,mpegts,mxf,ogg,tta,w64,wav,wv";

} // namespace

FfmpegContainer::FfmpegContainer(const InputFile& file, const Options& options)
    : file_(file), bytes_(options.bytes.value_or(IndexRange{0, file.size()})), patches_(patchesToFinish(file))
{
    try {
        open(options);
    } catch (...) {
        close();
        throw;
    }
}

FfmpegContainer::~FfmpegContainer()
{
    close();
}

bool FfmpegContainer::read(AVPacket& packet)
{
    // Most demuxers find the next packet by themselves when they are asked again. WavPack's must be moved on
    // a byte at a time.
    const bool needsMoving = isOneOf(*format_, "wv");
    const int mostTries = needsMoving ? 1 << 24 : 1000;
    av_packet_unref(&packet);
    for (int tries = 0; tries < mostTries; ++tries) {
        const std::int64_t start = avio_tell(input_);
        const int status = av_read_frame(format_, &packet);
        if (status >= 0) {
            lapses_ += tries > 0 ? 1 : 0;
            return true;
        }
        if (input_->error == AVERROR(EIO)) {
            throw Error(MessageId::FileUnreadable, {file_.name(), ffmpegReason(input_->error)});
        }
        if (start >= bytes_.length() && tries > 0) {
            break;
        }
        if (needsMoving) {
            avio_seek(input_, start + 1, SEEK_SET);
        } else if (status == AVERROR_EOF) {
            break;
        }
    }
    return false;
}

void FfmpegContainer::open(const Options& options)
{
    constexpr int kBufferBytes = 1 << 16;
    // Some of FFmpeg's readers ask for as much memory as a damaged size in a tag names.
    constexpr std::size_t kLargestAllocation = 1'000'000'000;
    av_max_alloc(kLargestAllocation);
    av_log_set_level(AV_LOG_QUIET);
    input_ = avio_alloc_context(static_cast<std::uint8_t*>(av_malloc(kBufferBytes)), kBufferBytes, 0, this,
                                readBytes, nullptr, seekTo);
    format_ = avformat_alloc_context();
    if (input_ == nullptr || input_->buffer == nullptr || format_ == nullptr) {
        throw std::bad_alloc();
    }
    // With no name to go by, the format is told from the content.
    const AVInputFormat* container = nullptr;
    if (av_probe_input_buffer2(input_, &container, "", nullptr, 0, 0) < AVPROBE_SCORE_RETRY ||
        av_match_list(container->name, kContainers, ',') <= 0) {
        throw Error(MessageId::NotAudio, {file_.name()});
    }

    format_->pb = input_;
    // AVI has no timestamps, so a chunk that damage hides would move all that follows. This flag has a
    // complete file read by its index.
    if (std::string_view(container->name) == "avi" && isCutOff(file_) == false) {
        format_->flags |= AVFMT_FLAG_SORT_DTS;
    }
    AVDictionary* settings = nullptr;
    av_dict_set(&settings, "protocol_whitelist", "none", 0);
    av_dict_set(&settings, "ignore_length", isUnfinished(file_) ? "1" : "0", 0);
    av_dict_set(&settings, "ignore_editlist", options.ignoresEditLists ? "1" : "0", 0);
    int status = avformat_open_input(&format_, "", container, &settings);
    av_dict_free(&settings);
    if (status >= 0) {
        status = avformat_find_stream_info(format_, nullptr);
    }
    if (status < 0) {
        throw Error(MessageId::FileDamaged, {file_.name(), ffmpegReason(status)});
    }
}

void FfmpegContainer::close()
{
    avformat_close_input(&format_);
    if (input_ != nullptr) {
        av_freep(&input_->buffer);
        avio_context_free(&input_);
    }
}

int FfmpegContainer::readBytes(void* self, std::uint8_t* bytes, int count)
{
    auto& container = *static_cast<FfmpegContainer*>(self);
    try {
        const std::int64_t left = container.bytes_.length() - container.position_;
        if (left <= 0) {
            return AVERROR_EOF;
        }
        const auto got = static_cast<int>(container.file_.read(
            container.bytes_.start + container.position_,
            {reinterpret_cast<char*>(bytes), static_cast<std::size_t>(std::min<std::int64_t>(count, left))}));
        for (const auto& [offset, patch] : container.patches_) {
            const IndexRange shared = IndexRange{offset, offset + std::ssize(patch)}.within(
                {container.position_, container.position_ + got});
            if (!shared.empty()) {
                std::copy_n(&patch[shared.start - offset], shared.length(),
                            bytes + (shared.start - container.position_));
            }
        }
        container.position_ += got;
        return got > 0 ? got : AVERROR_EOF;
    } catch (const Error&) {
        return AVERROR(EIO);
    }
}

std::int64_t FfmpegContainer::seekTo(void* self, std::int64_t offset, int whence)
{
    auto& container = *static_cast<FfmpegContainer*>(self);
    if (whence == AVSEEK_SIZE) {
        return container.bytes_.length();
    }
    // FFmpeg turns the other kinds of seek into this one.
    if (whence != SEEK_SET || offset < 0) {
        return AVERROR(EINVAL);
    }
    return container.position_ = offset;
}

} // namespace sordino
