#include "core/io/ffmpeg_decoder.h"

#include "core/io/ffmpeg_container.h"
#include "core/io/input_file.h"
#include "core/io/unfinished_wav.h"
#include "core/number_text.h"

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libswresample/swresample.h>
}

namespace sordino {
namespace {

template <typename Object, void (*Free)(Object**)>
struct FfmpegDeleter {
    void operator()(Object* object) const { Free(&object); }
};

template <typename Object, void (*Free)(Object**)>
using FfmpegPointer = std::unique_ptr<Object, FfmpegDeleter<Object, Free>>;

SampleFormat losslessFormatOf(const AVCodecContext& codec)
{
    if ((codec.codec_descriptor->props & AV_CODEC_PROP_LOSSLESS) == 0) {
        return SampleFormat::Pcm24;
    }
    switch (av_get_packed_sample_fmt(codec.sample_fmt)) {
    case AV_SAMPLE_FMT_U8:
        return SampleFormat::Pcm8;
    case AV_SAMPLE_FMT_S16:
        return SampleFormat::Pcm16;
    case AV_SAMPLE_FMT_S32:
        return codec.bits_per_raw_sample > 0 && codec.bits_per_raw_sample <= 24 ? SampleFormat::Pcm24
                                                                                : SampleFormat::Pcm32;
    case AV_SAMPLE_FMT_FLT:
        return SampleFormat::Float;
    default:
        return SampleFormat::Double;
    }
}

class FfmpegDecoder final : public Decoder {
public:
    explicit FfmpegDecoder(const InputFile& file) : file_(file), container_(file)
    {
        openCodec();
        // Headers misstate the rate of HE-AAC and the like; the first frame does not.
        if (!receiveFrame()) {
            throw Error(MessageId::NoSound, {file.name()});
        }
        const bool exactLength = container_.format().duration_estimation_method == AVFMT_DURATION_FROM_STREAM;
        const std::int64_t duration =
            stream_->duration > 0
                ? av_rescale_q(stream_->duration, stream_->time_base, {1, frame_->sample_rate})
                : 0;
        info_ = {.sampleRate = frame_->sample_rate,
                 .channels = frame_->ch_layout.nb_channels,
                 .frames = exactLength && !isUnfinishedWav(file) ? duration : 0,
                 .format = losslessFormatOf(*codec_),
                 .container = container_.format().iformat->long_name,
                 .encoding = codec_->codec_descriptor->long_name};
        convertFrame();
    }

    FileInfo info() const override { return info_; }
    Frames decode(std::span<float> interleaved) override { return fill(interleaved); }
    Frames decode(std::span<double> interleaved) override { return fill(interleaved); }

    Messages warnings(Frames decoded) const override
    {
        // An announced length may count the encoder's delay and padding.
        constexpr double kSlackSeconds = 0.25;
        const auto seconds = [&](Frames frames) {
            return numberText(secondsIn(frames, info_.sampleRate), 3);
        };
        Messages warnings;
        if (isUnfinishedWav(file_)) {
            warnings.push_back({MessageId::FileUnfinished, {file_.name(), seconds(decoded)}});
        } else if (decoded + framesIn(kSlackSeconds, info_.sampleRate) < info_.frames) {
            warnings.push_back(
                {MessageId::FileTruncated, {file_.name(), seconds(decoded), seconds(info_.frames)}});
        } else if (damagedParts_ > 0) {
            warnings.push_back({MessageId::PartsSkipped, {file_.name(), std::to_string(damagedParts_)}});
        }
        if (soundTracks_ > 1) {
            warnings.push_back({MessageId::OtherTracksIgnored, {file_.name(), std::to_string(soundTracks_)}});
        }
        return warnings;
    }

private:
    void openCodec()
    {
        AVFormatContext& format = container_.format();
        const AVCodec* decoder = nullptr;
        const int index = av_find_best_stream(&format, AVMEDIA_TYPE_AUDIO, -1, -1, &decoder, 0);
        if (index < 0) {
            throw Error(index == AVERROR_STREAM_NOT_FOUND ? MessageId::NoSoundTrack : MessageId::NotAudio,
                        {file_.name()});
        }
        for (AVStream* const stream : std::span(format.streams, format.nb_streams)) {
            soundTracks_ += stream->codecpar->codec_type == AVMEDIA_TYPE_AUDIO ? 1 : 0;
            stream->discard = stream->index == index ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
        }
        stream_ = format.streams[index];
        codec_.reset(avcodec_alloc_context3(decoder));
        if (!codec_ || !packet_ || !frame_ || !converted_ || !converter_) {
            throw std::bad_alloc();
        }
        check(avcodec_parameters_to_context(codec_.get(), stream_->codecpar));
        codec_->pkt_timebase = stream_->time_base;
        check(avcodec_open2(codec_.get(), decoder, nullptr));
    }

    /// False at the end. A packet that cannot be decoded is counted and passed over.
    bool receiveFrame()
    {
        for (int status = 0; (status = avcodec_receive_frame(codec_.get(), frame_.get())) < 0;) {
            if (status == AVERROR_EOF || draining_) {
                return false;
            }
            damagedParts_ += status != AVERROR(EAGAIN) ? 1 : 0;
            av_packet_unref(packet_.get());
            if (const int reading = av_read_frame(&container_.format(), packet_.get()); reading < 0) {
                damagedParts_ += reading != AVERROR_EOF ? 1 : 0;
                draining_ = true;
                avcodec_send_packet(codec_.get(), nullptr);
            } else if (packet_->stream_index == stream_->index) {
                damagedParts_ += avcodec_send_packet(codec_.get(), packet_.get()) < 0 ? 1 : 0;
            }
        }
        return true;
    }

    /// To interleaved doubles in the first frame's rate and channels, which a broadcast may change midway.
    void convertFrame()
    {
        av_frame_unref(converted_.get());
        converted_->format = AV_SAMPLE_FMT_DBL;
        converted_->sample_rate = info_.sampleRate;
        if (frame_->ch_layout.order != AV_CHANNEL_ORDER_NATIVE) {
            const int channels = frame_->ch_layout.nb_channels;
            av_channel_layout_uninit(&frame_->ch_layout);
            av_channel_layout_default(&frame_->ch_layout, channels);
        }
        if (frame_->ch_layout.nb_channels == info_.channels) {
            check(av_channel_layout_copy(&converted_->ch_layout, &frame_->ch_layout));
        } else {
            av_channel_layout_default(&converted_->ch_layout, info_.channels);
        }
        if (swr_convert_frame(converter_.get(), converted_.get(), frame_.get()) < 0) {
            swr_close(converter_.get());
            check(swr_convert_frame(converter_.get(), converted_.get(), frame_.get()));
        }
        unread_ = {reinterpret_cast<const double*>(converted_->data[0]),
                   static_cast<std::size_t>(converted_->nb_samples * info_.channels)};
    }

    template <typename Sample>
    Frames fill(std::span<Sample> interleaved)
    {
        std::size_t filled = 0;
        while (filled < interleaved.size()) {
            if (unread_.empty()) {
                if (!receiveFrame()) {
                    break;
                }
                convertFrame();
            }
            const auto part = unread_.first(std::min(unread_.size(), interleaved.size() - filled));
            std::transform(part.begin(), part.end(), &interleaved[filled],
                           [](double sample) { return static_cast<Sample>(sample); });
            unread_ = unread_.subspan(part.size());
            filled += part.size();
        }
        return static_cast<Frames>(filled) / info_.channels;
    }

    void check(int status) const
    {
        if (status < 0) {
            throw Error(MessageId::FileDamaged, {file_.name(), ffmpegReason(status)});
        }
    }

    const InputFile& file_;
    FfmpegContainer container_;
    const AVStream* stream_ = nullptr;
    FfmpegPointer<AVCodecContext, avcodec_free_context> codec_;
    FfmpegPointer<AVPacket, av_packet_free> packet_{av_packet_alloc()};
    FfmpegPointer<AVFrame, av_frame_free> frame_{av_frame_alloc()};
    FfmpegPointer<AVFrame, av_frame_free> converted_{av_frame_alloc()};
    FfmpegPointer<SwrContext, swr_free> converter_{swr_alloc()};
    std::span<const double> unread_;
    FileInfo info_;
    bool draining_ = false;
    int soundTracks_ = 0;
    int damagedParts_ = 0;
};

} // namespace

std::unique_ptr<Decoder> makeFfmpegDecoder(const InputFile& file)
{
    return std::make_unique<FfmpegDecoder>(file);
}

} // namespace sordino
