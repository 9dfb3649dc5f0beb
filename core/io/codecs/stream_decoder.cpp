#include "core/io/codecs/stream_decoder.h"

#include "core/base/message.h"
#include "core/base/system/input_file.h"
#include "core/io/metadata/bytes.h"

extern "C" {
#include <libavutil/opt.h>
}

#include <cmath>
#include <utility>

namespace sordino {
namespace {

std::string_view bytesIn(const AVPacket& packet)
{
    return {reinterpret_cast<const char*>(packet.data), static_cast<std::size_t>(packet.size)};
}

/// Where files were joined, the tags of one stand between the frames.
bool startsWithTags(std::string_view bytes)
{
    return bytes.starts_with("ID3") || bytes.starts_with("TAG") || bytes.starts_with("APETAGEX");
}

/// From the header of an AC-3 or E-AC-3 frame (ATSC A/52, section 5.3 and annex E); 0 if it is none.
int dialnormIn(const AVPacket& packet)
{
    ByteReader header(bytesIn(packet), ByteOrder::BigEndian);
    if (header.integer(2) != 0x0B77) {
        return 0;
    }
    const std::uint64_t bits = header.integer(8);
    const auto field = [&](int first, int count) {
        return static_cast<int>(bits >> (64 - first - count) & ((1U << count) - 1));
    };
    constexpr int kLastAc3Version = 10;
    int position = 29;
    if (field(24, 5) <= kLastAc3Version) {
        // Mixing levels come first, for those of centre, surround and stereo that the channel mode has.
        const int mode = field(32, 3);
        position =
            36 + ((mode & 1) != 0 && mode != 1 ? 2 : 0) + ((mode & 4) != 0 ? 2 : 0) + (mode == 2 ? 2 : 0);
    }
    return -field(position, 5);
}

} // namespace

StreamDecoder::StreamDecoder(const InputFile& file, FfmpegContainer& container, AVStream& stream,
                             ClockRepair clock)
    : file_(file), container_(container), stream_(stream), clock_(std::move(clock)),
      isBareStream_(isOneOf(container.format(), "aac,ac3,dts,eac3,mp3"))
{
    for (AVStream* const each : streamsOf(container.format())) {
        each->discard = each == &stream ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
    }
    const AVCodec* const decoder = avcodec_find_decoder(stream.codecpar->codec_id);
    if (decoder == nullptr) {
        throw Error(MessageId::NotAudio, {file.name()});
    }
    codec_.reset(allocated(avcodec_alloc_context3(decoder)));
    int status = avcodec_parameters_to_context(codec_.get(), stream.codecpar);
    codec_->pkt_timebase = stream.time_base;
    // Not MP3: some encoders write its checksums wrongly.
    if (av_match_name(decoder->name, "ac3,ape,eac3,flac,tta,wavpack") != 0) {
        codec_->err_recognition = AV_EF_CRCCHECK | AV_EF_EXPLODE;
    }
    // By default FFmpeg applies the dynamic range compression that AC-3 carries for late-night listening.
    if (av_match_name(decoder->name, "ac3,eac3") != 0) {
        av_opt_set_double(codec_->priv_data, "drc_scale", 0, 0);
    }
    status = status < 0 ? status : avcodec_open2(codec_.get(), decoder, nullptr);
    if (status < 0) {
        throw Error(MessageId::FileDamaged, {file.name(), ffmpegReason(status)});
    }
}

std::optional<DecodedFrame> StreamDecoder::next()
{
    FramePointer sound(allocated(av_frame_alloc()));
    while (true) {
        const int status = avcodec_receive_frame(codec_.get(), sound.get());
        if (status >= 0 && sound->sample_rate > 0 && sound->nb_samples > 0) {
            return accept(std::move(sound));
        }
        if (status == AVERROR_EOF || draining_) {
            return std::nullopt;
        }
        if (status < 0 && status != AVERROR(EAGAIN)) {
            noteFailure();
        }
        sendPacket();
    }
}

void StreamDecoder::sendPacket()
{
    if (!container_.read(*packet_)) {
        draining_ = true;
        avcodec_send_packet(codec_.get(), nullptr);
    } else if (packet_->stream_index == stream_.index) {
        clock_.apply(*packet_, stream_);
        if (isBareStream_ && stream_.codecpar->codec_id == AV_CODEC_ID_AAC) {
            noteSkippedBytes();
        }
        if (avcodec_send_packet(codec_.get(), packet_.get()) < 0) {
            noteFailure();
        } else {
            bytesRead_ += packet_->size;
        }
    }
}

SoundCoding StreamDecoder::coding() const
{
    return {secondsRead_ > 0 ? std::llround(8 * bytesRead_ / secondsRead_) : 0, dialnorm_};
}

void StreamDecoder::noteFailure()
{
    if (!isBareStream_) {
        damaged_ = true;
        undecodedSeconds_ += std::max(secondsOf(packet_->duration, stream_), 0.0);
    } else if (!startsWithTags(bytesIn(*packet_))) {
        undecodedSeconds_ += frameSeconds_;
        hide(packet_->size);
    }
}

/// FFmpeg's reader of ADTS passes over damage without a sign, so each packet is looked up in the file.
void StreamDecoder::noteSkippedBytes()
{
    constexpr std::size_t kComparedBytes = 32;
    const std::string_view start = bytesIn(*packet_).substr(0, kComparedBytes);
    const std::string expected = file_.bytes(adtsOffset_, start.size());
    const std::int64_t found = expected == start ? adtsOffset_ : file_.find(start, adtsOffset_);
    if (found > adtsOffset_ && found < file_.size() && !startsWithTags(expected)) {
        hide(found - adtsOffset_);
    }
    adtsOffset_ = found + packet_->size;
}

void StreamDecoder::hide(std::int64_t bytes)
{
    damaged_ = true;
    if (secondsRead_ > 0 && bytesRead_ > 0) {
        const double frames =
            std::round(static_cast<double>(bytes) * secondsRead_ / bytesRead_ / frameSeconds_);
        secondsHidden_ += std::max(frames, 1.0) * frameSeconds_;
    }
}

DecodedFrame StreamDecoder::accept(FramePointer sound)
{
    const bool lapsed = std::exchange(lapsesSeen_, container_.lapses()) != container_.lapses();
    const bool concealed = sound->decode_error_flags != 0;
    const std::int64_t time = sound->best_effort_timestamp;
    DecodedFrame frame{std::move(sound), std::nullopt, std::exchange(damaged_, false) || lapsed || concealed};
    if (isBareStream_) {
        frame.seconds = secondsRead_ + secondsHidden_;
    } else if (time != AV_NOPTS_VALUE) {
        frame.seconds = secondsOf(time, stream_);
    }
    frameSeconds_ = frame.duration();
    undecodedSeconds_ = 0;
    if (dialnorm_ == 0 && (codec_->codec_id == AV_CODEC_ID_AC3 || codec_->codec_id == AV_CODEC_ID_EAC3)) {
        dialnorm_ = dialnormIn(*packet_);
    }
    secondsRead_ += frame.duration();
    return frame;
}

} // namespace sordino
