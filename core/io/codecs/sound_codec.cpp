#include "core/io/codecs/sound_codec.h"

#include "core/base/input_limits.h"
#include "core/base/parameter.h"

extern "C" {
#include <libavutil/opt.h>
}

namespace sordino {
namespace {

/// The layouts that Vorbis, Opus, AAC and FLAC all know, by their number of channels.
constexpr std::array<std::uint64_t, 8> kUsualLayouts{
    AV_CH_LAYOUT_MONO,         AV_CH_LAYOUT_STEREO,       AV_CH_LAYOUT_SURROUND, AV_CH_LAYOUT_QUAD,
    AV_CH_LAYOUT_5POINT0_BACK, AV_CH_LAYOUT_5POINT1_BACK, AV_CH_LAYOUT_6POINT1,  AV_CH_LAYOUT_7POINT1};

/// For AAC, where the usual ones have an LFE channel.
constexpr std::array<std::uint64_t, 3> kFullRangeLayouts{AV_CH_LAYOUT_6POINT0, AV_CH_LAYOUT_7POINT0,
                                                         AV_CH_LAYOUT_OCTAGONAL};
constexpr int kFewestWithLfe = 6;
constexpr int kUsualLfeChannel = 3;

/// What an encoder takes; empty if it takes anything.
template <typename Value>
std::span<const Value> supportedBy(const AVCodec& codec)
{
    constexpr bool kIsRate = std::is_same_v<Value, int>;
#if LIBAVCODEC_VERSION_INT >= AV_VERSION_INT(61, 13, 100)
    const void* values = nullptr;
    int count = 0;
    avcodec_get_supported_config(nullptr, &codec,
                                 kIsRate ? AV_CODEC_CONFIG_SAMPLE_RATE : AV_CODEC_CONFIG_SAMPLE_FORMAT, 0,
                                 &values, &count);
    return {static_cast<const Value*>(values), static_cast<std::size_t>(count)};
#else
    const Value* const values =
        std::get<const Value*>(std::pair(codec.supported_samplerates, codec.sample_fmts));
    std::size_t count = 0;
    while (values != nullptr && values[count] != (kIsRate ? 0 : AV_SAMPLE_FMT_NONE)) {
        ++count;
    }
    return {values, count};
#endif
}

const AVCodec* encoderFor(AVCodecID id)
{
    // FFmpeg's own encoders for these two are experimental.
    if (id == AV_CODEC_ID_OPUS || id == AV_CODEC_ID_VORBIS) {
        return avcodec_find_encoder_by_name(id == AV_CODEC_ID_OPUS ? "libopus" : "libvorbis");
    }
    return avcodec_find_encoder(id);
}

/// The codec's lowest sample rate of at least `wanted`, or else its highest.
int sampleRateFor(const AVCodec& codec, int wanted)
{
    if (codec.id == AV_CODEC_ID_OPUS) {
        return 48000; // what every decoder plays it at
    }
    if (codec.id == AV_CODEC_ID_VORBIS) {
        return std::clamp(wanted, 8000, 192'000);
    }
    // Above 65535 Hz, a FLAC frame header gives the rate in tens of Hz, in 16 bits.
    if (codec.id == AV_CODEC_ID_FLAC && wanted > 0xFFFF) {
        return wanted > 655'000 ? 384'000 : (wanted + 9) / 10 * 10;
    }
    int best = 0;
    for (const int rate : supportedBy<int>(codec)) {
        if (best < wanted ? rate > best : rate >= wanted && rate < best) {
            best = rate;
        }
    }
    return best > 0 ? best : wanted;
}

std::optional<SampleFormat> sampleFormatFor(const AVCodec& codec, SampleFormat wanted)
{
    using enum SampleFormat;
    if (codec.id == AV_CODEC_ID_FLAC || codec.id == AV_CODEC_ID_ALAC) {
        return bitsPerSample(wanted) <= 16 ? Pcm16 : Pcm24;
    }
    if (!std::string_view(codec.name).starts_with("pcm_")) {
        return std::nullopt;
    }
    const int bits = av_get_bits_per_sample(codec.id);
    const bool real = std::string_view(codec.name).starts_with("pcm_f");
    for (const SampleFormat format : {Pcm8, Pcm16, Pcm24, Pcm32, Float, Double}) {
        if (bitsPerSample(format) == bits && isFloatingPoint(format) == real) {
            return format;
        }
    }
    return std::nullopt;
}

/// The encoder's first input format with enough bits for `format`, or float for a lossy codec. If there is
/// none, its first format.
AVSampleFormat memoryFormatFor(const AVCodec& codec, std::optional<SampleFormat> format)
{
    const auto suits = [&](AVSampleFormat each) {
        return format ? 8 * av_get_bytes_per_sample(each) >= bitsPerSample(*format)
                      : av_get_packed_sample_fmt(each) == AV_SAMPLE_FMT_FLT;
    };
    const auto formats = supportedBy<AVSampleFormat>(codec);
    const auto found = std::ranges::find_if(formats, suits);
    return found != formats.end() ? *found : formats.front();
}

void setQuality(AVCodecContext& codec, std::int64_t leastBitRate)
{
    // In bits a second for each channel.
    constexpr std::int64_t kLeastAacBitRate = 112'000;
    constexpr int kLeastOpusBitRate = 80'000;
    constexpr int kMostOpusBitRate = 256'000;
    // On each encoder's own scale for variable bit rates: oggenc's -q and LAME's -V.
    constexpr int kVorbisQuality = 6;
    constexpr int kMp3Quality = 1;
    const int channels = codec.ch_layout.nb_channels;
    // Per channel: the least that those two quality settings reach on demanding sound.
    constexpr int kVariableBitRate = 80'000;
    constexpr int kMostVorbisBitRate = 224'000;
    constexpr std::array kHighMp3Rates{96'000, 112'000, 128'000, 160'000, 192'000, 224'000, 256'000, 320'000};
    const bool isRich = leastBitRate > kVariableBitRate * channels && codec.sample_rate >= 32'000 &&
                        codec.sample_rate <= 48'000;
    if (codec.codec_id == AV_CODEC_ID_MP3 && isRich) {
        codec.bit_rate = *std::lower_bound(kHighMp3Rates.begin(), kHighMp3Rates.end() - 1,
                                           leastBitRate - leastBitRate / 100);
    } else if (codec.codec_id == AV_CODEC_ID_VORBIS && isRich && codec.sample_rate >= 44'100) {
        codec.bit_rate = codec.rc_min_rate =
            std::min<std::int64_t>(leastBitRate, kMostVorbisBitRate * channels);
    } else if (codec.codec_id == AV_CODEC_ID_VORBIS || codec.codec_id == AV_CODEC_ID_MP3) {
        codec.flags |= AV_CODEC_FLAG_QSCALE;
        codec.global_quality =
            FF_QP2LAMBDA * (codec.codec_id == AV_CODEC_ID_VORBIS ? kVorbisQuality : kMp3Quality);
    } else if (codec.codec_id == AV_CODEC_ID_AAC) {
        // Past about five bits to a sample, the encoder has nothing to spend them on. Its coder "fast" would
        // take half the time, but can turn a loud tone down by 3 dB.
        codec.bit_rate = std::min(std::max(kLeastAacBitRate * channels, leastBitRate),
                                  std::int64_t{5} * codec.sample_rate * channels);
    } else if (codec.codec_id == AV_CODEC_ID_OPUS) {
        codec.bit_rate =
            std::clamp<std::int64_t>(leastBitRate, kLeastOpusBitRate * channels, kMostOpusBitRate * channels);
        // At a variable rate it would spend less than it is given.
        if (codec.bit_rate > std::int64_t{kLeastOpusBitRate} * channels) {
            av_opt_set(codec.priv_data, "vbr", "off", 0);
        }
    } else {
        codec.bit_rate = leastBitRate;
    }
}

/// Throws an Error where the encoder would take another rate without a word.
void setBitRate(AVCodecContext& codec, BitRate rate, const FileType& type)
{
    constexpr int kMostAacBitsPerSample = 6;
    const std::vector<int> mp3Rates =
        codec.sample_rate >= 32'000
            ? std::vector{32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320}
        : codec.sample_rate >= 16'000 ? std::vector{8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
                                      : std::vector{8, 16, 24, 32, 40, 48, 56, 64};
    const bool suitsMp3 = rate.isVariable
                              ? rate.kilobits >= mp3Rates.front() && rate.kilobits <= mp3Rates.back()
                              : std::ranges::count(mp3Rates, rate.kilobits) > 0;
    codec.bit_rate = std::int64_t{1000} * rate.kilobits;
    if (codec.codec_id == AV_CODEC_ID_MP3 && !suitsMp3) {
        throw Error(MessageId::BitRateNotListed,
                    {std::string(type.name), std::to_string(rate.kilobits),
                     listOfIds(mp3Rates, [](int each) { return std::to_string(each); })});
    }
    if (codec.codec_id == AV_CODEC_ID_AAC &&
        codec.bit_rate > kMostAacBitsPerSample * codec.sample_rate * codec.ch_layout.nb_channels) {
        throw Error(MessageId::BitRateUnfit, {std::string(type.name), std::to_string(rate.kilobits)});
    }
    if (codec.codec_id == AV_CODEC_ID_MP3) {
        av_opt_set_int(codec.priv_data, "abr", rate.isVariable ? 1 : 0, 0);
    } else if (codec.codec_id == AV_CODEC_ID_OPUS) {
        av_opt_set(codec.priv_data, "vbr", rate.isVariable ? "on" : "off", 0);
    } else if (codec.codec_id == AV_CODEC_ID_VORBIS && !rate.isVariable) {
        codec.rc_min_rate = codec.rc_max_rate = codec.bit_rate;
    }
}

/// Null if the encoder refuses. `speakers` is a channel mask, or 0 to assign no speakers.
CodecPointer openedWith(const AVCodec& encoder, const EncoderContext& context,
                        const AVOutputFormat& container, std::uint64_t speakers, SoundCoding old)
{
    const auto format = sampleFormatFor(encoder, context.target.format);
    CodecPointer codec(allocated(avcodec_alloc_context3(&encoder)));
    codec->sample_rate = sampleRateFor(encoder, context.shape.sampleRate);
    codec->time_base = {1, codec->sample_rate};
    codec->sample_fmt = memoryFormatFor(encoder, format);
    codec->bits_per_raw_sample = format ? bitsPerSample(*format) : 0;
    codec->ch_layout.nb_channels = context.shape.channels;
    if (speakers != 0) {
        av_channel_layout_from_mask(&codec->ch_layout, speakers);
    }
    codec->flags |= (container.flags & AVFMT_GLOBALHEADER) != 0 ? AV_CODEC_FLAG_GLOBAL_HEADER : 0;
    // Family 1 has Vorbis's layouts, and 255 has no speakers (RFC 7845). Left to choose, FFmpeg mixes up the
    // channels of 5.0 and 6.1.
    if (encoder.id == AV_CODEC_ID_OPUS && (speakers == 0 || context.shape.channels > 2)) {
        av_opt_set_int(codec->priv_data, "mapping_family", speakers == 0 ? 255 : 1, 0);
    }
    if (old.dialnorm != 0 && (encoder.id == AV_CODEC_ID_AC3 || encoder.id == AV_CODEC_ID_EAC3)) {
        av_opt_set_int(codec->priv_data, "dialnorm", old.dialnorm, 0);
    }
    if (context.target.bitRate && !format) {
        setBitRate(*codec, *context.target.bitRate, context.type);
    } else {
        setQuality(*codec, old.bitRate);
    }
    const bool fits = codec->ch_layout.nb_channels == context.shape.channels;
    return fits && avcodec_open2(codec.get(), &encoder, nullptr) == 0 ? std::move(codec) : nullptr;
}

/// The channel masks to open an encoder with, best first; 0 assigns no speakers. Lossy codecs keep only the
/// bass of an LFE channel, so no other channel may be put in its place.
std::vector<std::uint64_t> layoutsToTry(AVCodecID id, const FileType& type, int channels, std::uint64_t own)
{
    constexpr std::uint64_t kUpToLfe = AV_CH_LAYOUT_3POINT1;
    const bool isLossy = (avcodec_descriptor_get(id)->props & AV_CODEC_PROP_LOSSLESS) == 0;
    std::uint64_t usual = channels <= std::ssize(kUsualLayouts) ? kUsualLayouts.at(channels - 1) : 0;
    if (isLossy && usual != 0 && channels >= kFewestWithLfe && (own & kUpToLfe) != kUpToLfe) {
        // Vorbis takes any six channels for 5.1.
        if (id == AV_CODEC_ID_VORBIS && channels == kFewestWithLfe) {
            throw Error(MessageId::ChannelWouldBeLfe,
                        {std::string(type.name), std::to_string(kUsualLfeChannel + 1)});
        }
        usual = id == AV_CODEC_ID_AAC ? kFullRangeLayouts.at(channels - kFewestWithLfe) : 0;
    }
    const bool staysUnassigned = own == 0 && channels > 2 && id != AV_CODEC_ID_AAC && id != AV_CODEC_ID_ALAC;
    return {own != 0 || staysUnassigned ? own : usual, usual, 0};
}

AVCodecID codecOf(const FileType& type)
{
    const AVCodecDescriptor* const codec = avcodec_descriptor_get_by_name(std::string(type.codec).c_str());
    return codec != nullptr ? codec->id : AV_CODEC_ID_NONE;
}

/// MOV and MKV take PCM where their usual codec has too few channels.
bool takesPcm(const FileType& type, int channels)
{
    return type.codec == "pcm" ||
           (av_match_name(type.muxer, "mov,matroska") != 0 && channels > mostChannelsOf(codecOf(type)));
}

} // namespace

int mostChannelsOf(AVCodecID id)
{
    switch (id) {
    case AV_CODEC_ID_MP2:
    case AV_CODEC_ID_MP3:
        return 2;
    case AV_CODEC_ID_AC3:
    case AV_CODEC_ID_EAC3:
        return 6;
    case AV_CODEC_ID_AAC:
    case AV_CODEC_ID_ALAC:
    case AV_CODEC_ID_FLAC:
        return 8;
    default:
        return kMaxChannels;
    }
}

bool holdsChannels(const FileType& type, int channels)
{
    return takesPcm(type, channels) || (channels <= mostChannelsOf(codecOf(type)) &&
                                        (type.codec != "vorbis" || channels != kFewestWithLfe));
}

AVCodecID pcmCodecFor(SampleFormat format, ByteOrder order)
{
    // In the order of SampleFormat. Containers that are little-endian have no signed 8-bit samples.
    constexpr std::array kBigEndian{AV_CODEC_ID_PCM_S8,    AV_CODEC_ID_PCM_S16BE, AV_CODEC_ID_PCM_S24BE,
                                    AV_CODEC_ID_PCM_S32BE, AV_CODEC_ID_PCM_F32BE, AV_CODEC_ID_PCM_F64BE};
    constexpr std::array kLittleEndian{AV_CODEC_ID_PCM_S16LE, AV_CODEC_ID_PCM_S16LE, AV_CODEC_ID_PCM_S24LE,
                                       AV_CODEC_ID_PCM_S32LE, AV_CODEC_ID_PCM_F32LE, AV_CODEC_ID_PCM_F64LE};
    return (order == ByteOrder::BigEndian ? kBigEndian : kLittleEndian).at(static_cast<std::size_t>(format));
}

AVCodecID usualCodecFor(const EncoderContext& context)
{
    if (takesPcm(context.type, context.shape.channels)) {
        return pcmCodecFor(context.target.format,
                           context.type.codec == "pcm" ? ByteOrder::BigEndian : ByteOrder::LittleEndian);
    }
    if (context.target.bitRate && context.type.takesBitRate()) {
        return context.type.codec == "flac" ? AV_CODEC_ID_AAC : codecOf(context.type);
    }
    const bool lossless = context.type.extension == "m4a" && context.target.prefersLossless;
    return lossless ? AV_CODEC_ID_ALAC : codecOf(context.type);
}

std::uint64_t pcmSpeakersOf(const AVCodecContext& codec)
{
    const AVChannelLayout& layout = codec.ch_layout;
    const bool isPcm = std::string_view(avcodec_get_name(codec.codec_id)).starts_with("pcm_");
    return isPcm && layout.nb_channels > 2 && layout.order == AV_CHANNEL_ORDER_NATIVE ? layout.u.mask : 0;
}

SoundCodec openSoundCodec(AVCodecID id, const EncoderContext& context, const AVOutputFormat& container,
                          SoundCoding old)
{
    using std::to_string;
    const std::string type(context.type.name);
    const int channels = context.shape.channels;
    if (channels > mostChannelsOf(id)) {
        throw Error(MessageId::TooManyChannelsForType,
                    {type, to_string(channels), to_string(mostChannelsOf(id))});
    }
    const AVCodec* const encoder = encoderFor(id);
    if (encoder == nullptr) {
        context.file.fail(ffmpegReason(AVERROR_ENCODER_NOT_FOUND));
    }
    const std::uint64_t own = context.target.metadata.describing(channels).layout.speakers;
    SoundCodec codec{{}, sampleFormatFor(*encoder, context.target.format), {}};
    for (const std::uint64_t speakers : layoutsToTry(id, context.type, channels, own)) {
        if (!codec.context) {
            codec.context = openedWith(*encoder, context, container, speakers, old);
        }
    }
    if (!codec.context && context.target.bitRate) {
        throw Error(MessageId::BitRateUnfit, {type, to_string(context.target.bitRate->kilobits)});
    }
    if (!codec.context) {
        context.file.fail(ffmpegReason(AVERROR(EINVAL)));
    }
    if (const int rate = codec.context->sample_rate; rate != context.shape.sampleRate) {
        codec.warnings.push_back(
            {MessageId::RateChanged, {type, to_string(context.shape.sampleRate), to_string(rate)}});
    }
    if (codec.format && bitsPerSample(*codec.format) < bitsPerSample(context.target.format)) {
        codec.warnings.push_back({MessageId::DepthReduced, {type, to_string(bitsPerSample(*codec.format))}});
    }
    return codec;
}

} // namespace sordino
