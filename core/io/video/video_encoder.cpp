#include "core/io/codecs/packet_maker.h"
#include "core/io/metadata/channel_order.h"
#include "core/io/video/quicktime_index.h"
#include "core/io/video/stream_copier.h"

namespace sordino {
namespace {

/// The old track's codec, if it can be written well into this container. PCM gets the target's format.
AVCodecID codecToReplace(const AVCodecParameters& old, const EncoderContext& context,
                         const FfmpegOutput& output)
{
    const std::string_view name = avcodec_get_name(old.codec_id);
    const bool isWebm = output.isOneOf("webm");
    std::vector<AVCodecID> choices;
    if (name.starts_with("pcm_s") || name.starts_with("pcm_f")) {
        choices = {pcmCodecFor(context.target.format,
                               name.ends_with("be") ? ByteOrder::BigEndian : ByteOrder::LittleEndian),
                   pcmCodecFor(context.target.format, ByteOrder::LittleEndian)};
    } else if (av_match_name(name.data(),
                             isWebm ? "opus,vorbis" : "aac,ac3,eac3,mp3,opus,vorbis,flac,alac") != 0) {
        choices = {old.codec_id};
    }
    const auto found = std::ranges::find_if(choices, [&](AVCodecID id) {
        // Matroska takes any codec in name, but has no id for this one.
        const bool isUnnamed =
            output.isOneOf("matroska") &&
            (id == AV_CODEC_ID_PCM_F32BE || id == AV_CODEC_ID_PCM_F64BE || id == AV_CODEC_ID_PCM_S8);
        return muxerHolds(*output.format().oformat, id) && !isUnnamed &&
               context.shape.channels <= mostChannelsOf(id);
    });
    return found != choices.end() && !context.target.bitRate ? *found : usualCodecFor(context);
}

SoundCoding codingToKeep(const AVCodecParameters& old, const Video& video)
{
    // Prefers the stated bit rate, which is rounder, if it is within 5% of the measured one. For a variable
    // rate, the stated one may be only the first frame's.
    SoundCoding coding = video.coding;
    if (std::abs(old.bit_rate - coding.bitRate) < coding.bitRate / 20) {
        coding.bitRate = old.bit_rate;
    }
    return coding;
}

/// Video in, video out (Darshan 2025, section 1.9). Each sample plays at the time at which the old one did.
class VideoEncoder final : public Encoder {
public:
    explicit VideoEncoder(const EncoderContext& context)
        : file_(context.file), timing_(context.target.video->timing), sampleRate_(context.shape.sampleRate),
          output_(context.file, context.type.muxer), copier_(context, output_),
          packets_(openSoundCodec(codecToReplace(*copier_.oldSound().codecpar, context, output_), context,
                                  *output_.format().oformat,
                                  codingToKeep(*copier_.oldSound().codecpar, *context.target.video)),
                   context, [this](AVPacket& packet) { place(packet); })
    {
        packets_.describe(copier_.newSound());
        // A codec's delay would otherwise play, and push the picture back or start the sound early.
        const bool delayIsSkipped = output_.isOneOf("mov,mp4")
                                        ? timing_.front().seconds <= 0
                                        : packets_.codec().codec_id == AV_CODEC_ID_OPUS;
        if (!delayIsSkipped) {
            packets_.makeRoomForDelay();
        } else if (output_.isOneOf("matroska,webm") && LIBAVFORMAT_VERSION_MAJOR < 60) {
            // Players take the delay off Matroska's times, and this muxer does not add it.
            lateness_ = packets_.codec().initial_padding;
        }
        output_.begin(copier_.options());
    }

    std::optional<SampleFormat> format() const override { return packets_.format(); }
    void write(const ExactBuffer& samples) override { packets_.write(samples); }

    Messages finish(const std::stop_token& stop) override
    {
        Messages warnings = packets_.finish();
        appendTo(warnings, copier_.finish(stop));
        output_.end();
        if (output_.isOneOf("mov,mp4")) {
            putIndexFirst(file_, stop, [this](const std::string& movie) {
                return withWaveOrderStated(copier_.completedIndex(movie), copier_.newSound().index,
                                           pcmSpeakersOf(packets_.codec()));
            });
        }
        return warnings;
    }

private:
    void place(AVPacket& packet)
    {
        const int codecRate = packets_.codec().sample_rate;
        const double middle = secondsIn(packet.pts + packet.duration / 2, codecRate);
        while (timing_.size() > 1 && secondsIn(timing_[1].frame, sampleRate_) <= middle) {
            timing_ = timing_.subspan(1);
        }
        const double shift = timing_.front().seconds - secondsIn(timing_.front().frame, sampleRate_);
        packet.pts = packet.dts = lastTime_ =
            std::max(packet.pts + framesIn(shift, codecRate) + lateness_, lastTime_ + 1);
        copier_.copyUpTo(secondsIn(packet.pts, codecRate));
        output_.write(packet, copier_.newSound(), packets_.codec().time_base);
    }

    const StagedFile& file_;
    std::span<const TimeAnchor> timing_;
    int sampleRate_;
    FfmpegOutput output_;
    StreamCopier copier_;
    PacketMaker packets_;
    Frames lateness_ = 0;
    std::int64_t lastTime_ = std::numeric_limits<std::int64_t>::min();
};

} // namespace

std::unique_ptr<Encoder> makeVideoEncoder(const EncoderContext& context)
{
    return std::make_unique<VideoEncoder>(context);
}

} // namespace sordino
