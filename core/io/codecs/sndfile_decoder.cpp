#include "core/io/codecs/sndfile_decoder.h"

#include "core/base/system/input_file.h"
#include "core/io/codecs/ffmpeg_container.h"
#include "core/io/codecs/ffmpeg_support.h"
#include "core/io/codecs/sample_kernels.h"
#include "core/io/codecs/sndfile_stream.h"
#include "core/io/damage/stale_header.h"
#include "core/io/metadata/chunks.h"
#include "core/io/metadata/ffmpeg_metadata.h"

#include <sndfile.h>

#include <mutex>

namespace sordino {
namespace {

SampleFormat losslessFormatFor(int encoding)
{
    switch (encoding) {
    case SF_FORMAT_PCM_S8:
    case SF_FORMAT_PCM_U8:
        return SampleFormat::Pcm8;
    case SF_FORMAT_PCM_16:
    case SF_FORMAT_ALAC_16:
    case SF_FORMAT_ULAW:
    case SF_FORMAT_ALAW:
    case SF_FORMAT_IMA_ADPCM:
    case SF_FORMAT_MS_ADPCM:
    case SF_FORMAT_GSM610:
        return SampleFormat::Pcm16;
    case SF_FORMAT_PCM_32:
    case SF_FORMAT_ALAC_32:
        return SampleFormat::Pcm32;
    case SF_FORMAT_FLOAT:
        return SampleFormat::Float;
    case SF_FORMAT_DOUBLE:
        return SampleFormat::Double;
    default:
        return SampleFormat::Pcm24;
    }
}

std::string formatName(int format)
{
    SF_FORMAT_INFO info{format, nullptr, nullptr};
    sf_command(nullptr, SFC_GET_FORMAT_INFO, &info, sizeof(info));
    const std::string name = info.name != nullptr ? info.name : "";
    return name.substr(0, name.find(" ("));
}

/// The length that the header claims. libsndfile reports only what a truncated file still holds, so
/// this reads the size of the sound chunk.
Frames announcedFrames(const InputFile& file, const SF_INFO& header)
{
    const Frames decodable = header.frames == SF_COUNT_MAX ? 0 : header.frames;
    const int encoding = header.format & SF_FORMAT_SUBMASK;
    const auto style = chunkStyleOf(file);
    const auto sound = style && encoding <= SF_FORMAT_DOUBLE ? soundChunkOf(file, *style) : std::nullopt;
    if (!sound) {
        return decodable;
    }
    const Frames soundBytes = sound->size - preambleBytesOf(*style);
    return std::max(decodable,
                    soundBytes / (header.channels * bitsPerSample(losslessFormatFor(encoding)) / 8));
}

bool holdsPlainIntegers(const SF_INFO& header)
{
    return (header.format & SF_FORMAT_SUBMASK) <= SF_FORMAT_PCM_U8 &&
           (header.format & SF_FORMAT_TYPEMASK) != SF_FORMAT_FLAC;
}

class SndfileDecoder final : public Decoder {
public:
    SndfileDecoder(std::unique_ptr<SndfileStream> stream, SNDFILE* file, const SF_INFO& header,
                   const InputFile& source)
        : stream_(std::move(stream)), file_(file, sf_close),
          source_(source), info_{.sampleRate = header.samplerate,
                                 .channels = header.channels,
                                 .frames = announcedFrames(source, header),
                                 .format = losslessFormatFor(header.format & SF_FORMAT_SUBMASK),
                                 .container = formatName(header.format & SF_FORMAT_TYPEMASK),
                                 .encoding = formatName(header.format & SF_FORMAT_SUBMASK),
                                 .tracks = {{header.channels}}},
          canSeek_(holdsPlainIntegers(header) && header.frames > 0 && header.frames == info_.frames),
          isFramed_((header.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_FLAC ||
                    (header.format & SF_FORMAT_SUBMASK) >= SF_FORMAT_ALAC_16)
    {
    }

    FileInfo info() const override { return info_; }

    Frames decode(std::span<float> interleaved) override
    {
        if (info_.format == SampleFormat::Pcm16) {
            shorts_.resize(interleaved.size());
            const Frames frames =
                sf_readf_short(file_.get(), shorts_.data(), std::ssize(shorts_) / info_.channels);
            kernels::floatsFromPcm16(std::span(shorts_).first(std::max<Frames>(frames, 0) * info_.channels),
                                     interleaved.data());
            return counted(frames, interleaved.size());
        }
        return counted(
            sf_readf_float(file_.get(), interleaved.data(), std::ssize(interleaved) / info_.channels),
            interleaved.size());
    }

    Frames decode(std::span<double> interleaved) override
    {
        return counted(
            sf_readf_double(file_.get(), interleaved.data(), std::ssize(interleaved) / info_.channels),
            interleaved.size());
    }

    bool canSeek() const override { return canSeek_; }
    void seek(Frames position) override
    {
        position_ = sf_seek(file_.get(), position, SEEK_SET);
        if (position_ != position) {
            throw Error(MessageId::FileChanged, {source_.name()});
        }
    }

    bool hasGivenUp() const override { return hasGivenUp_; }
    Losses losses() const override { return {.isCutOff = position_ < info_.frames}; }

    /// libsndfile knows few tags, and no covers or chapters.
    void readMetadata(Description& description, std::vector<Marker>& markers) const override
    {
        try {
            const FfmpegContainer container(source_);
            for (const AVStream* const stream : streamsOf(container.format())) {
                if (stream->codecpar->codec_type == AVMEDIA_TYPE_AUDIO) {
                    description = descriptionOf(container.format(), *stream);
                }
            }
            markers = markersFromChapters(container.format(), info_.sampleRate, 0);
        } catch (const Error&) {
            return; // a format that only libsndfile knows
        }
    }

private:
    Frames counted(Frames frames, std::size_t samplesAsked)
    {
        if (stream_->error()) {
            throw Error(MessageId::FileUnreadable, {source_.name(), stream_->error().message()});
        }
        position_ += std::max<Frames>(frames, 0);
        const bool endsEarly =
            frames < static_cast<Frames>(samplesAsked) / info_.channels && position_ < info_.frames;
        hasGivenUp_ = isFramed_ && (endsEarly || sf_error(file_.get()) != SF_ERR_NO_ERROR);
        return frames;
    }

    std::unique_ptr<SndfileStream> stream_;
    std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file_;
    const InputFile& source_;
    FileInfo info_;
    bool canSeek_;
    /// FLAC and ALAC come in frames, and libsndfile stops at the first that is damaged.
    bool isFramed_;
    bool hasGivenUp_ = false;
    Frames position_ = 0;
    std::vector<std::int16_t> shorts_;
};

/// libsndfile cuts some MP3 files short without a word, and knows only some of the codecs in Ogg.
bool suitsSndfile(const InputFile& file)
{
    const std::string magic = file.bytes(0, 4);
    const bool mpeg = magic.starts_with("ID3") || magic.starts_with('\xFF');
    return !mpeg && magic != "OggS" && !isUnfinished(file) && joinedFilesIn(file).empty();
}

} // namespace

std::unique_ptr<Decoder> makeSndfileDecoder(const InputFile& file)
{
    if (!suitsSndfile(file)) {
        return nullptr;
    }
    // libsndfile keeps the reason for a failed open in a global.
    static std::mutex opening;
    const std::scoped_lock lock(opening);
    SF_INFO header{};
    auto stream = std::make_unique<SndfileStream>(file.file());
    if (SNDFILE* const opened = stream->open(SFM_READ, header)) {
        return std::make_unique<SndfileDecoder>(std::move(stream), opened, header, file);
    }
    if (sf_error(nullptr) == SF_ERR_UNRECOGNISED_FORMAT) {
        return nullptr;
    }
    throw Error(MessageId::FileDamaged, {file.name(), sf_strerror(nullptr)});
}

} // namespace sordino
