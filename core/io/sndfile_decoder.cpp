#include "core/io/sndfile_decoder.h"

#include "core/io/input_file.h"
#include "core/io/unfinished_wav.h"
#include "core/number_text.h"

#include <sndfile.h>
#include <unistd.h>

#include <cstring>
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

/// libsndfile quietly shortens a cut-off WAV or AIFF to what is there, so ask its sound chunk.
Frames announcedFrames(SNDFILE* file, const SF_INFO& header)
{
    const Frames decodable = header.frames == SF_COUNT_MAX ? 0 : header.frames;
    const int container = header.format & SF_FORMAT_TYPEMASK;
    const int encoding = header.format & SF_FORMAT_SUBMASK;
    const bool aiff = container == SF_FORMAT_AIFF;
    if (encoding > SF_FORMAT_DOUBLE ||
        !(aiff || container == SF_FORMAT_WAV || container == SF_FORMAT_WAVEX)) {
        return decodable;
    }
    SF_CHUNK_INFO chunk{};
    chunk.id_size = 4;
    std::memcpy(chunk.id, aiff ? "SSND" : "data", chunk.id_size);
    const SF_CHUNK_ITERATOR* const found = sf_get_chunk_iterator(file, &chunk);
    // A recorder that streams writes a size near 2 or 4 GiB for "unknown".
    if (found == nullptr || sf_get_chunk_size(found, &chunk) != SF_ERR_NO_ERROR ||
        chunk.datalen >= 0x7FFF0000U) {
        return decodable;
    }
    const Frames soundBytes = Frames{chunk.datalen} - (aiff ? 8 : 0);
    return std::max(decodable,
                    soundBytes / (header.channels * bitsPerSample(losslessFormatFor(encoding)) / 8));
}

class SndfileDecoder final : public Decoder {
public:
    SndfileDecoder(SNDFILE* file, const SF_INFO& header, std::string name)
        : file_(file, sf_close),
          name_(std::move(name)), info_{.sampleRate = header.samplerate,
                                        .channels = header.channels,
                                        .frames = announcedFrames(file, header),
                                        .format = losslessFormatFor(header.format & SF_FORMAT_SUBMASK),
                                        .container = formatName(header.format & SF_FORMAT_TYPEMASK),
                                        .encoding = formatName(header.format & SF_FORMAT_SUBMASK)}
    {
    }

    FileInfo info() const override { return info_; }

    Frames decode(std::span<float> interleaved) override
    {
        return sf_readf_float(file_.get(), interleaved.data(), std::ssize(interleaved) / info_.channels);
    }

    Frames decode(std::span<double> interleaved) override
    {
        return sf_readf_double(file_.get(), interleaved.data(), std::ssize(interleaved) / info_.channels);
    }

    Messages warnings(Frames decoded) const override
    {
        const auto seconds = [&](Frames frames) {
            return numberText(secondsIn(frames, info_.sampleRate), 3);
        };
        if (decoded < info_.frames) {
            return {{MessageId::FileTruncated, {name_, seconds(decoded), seconds(info_.frames)}}};
        }
        return {};
    }

private:
    std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file_;
    std::string name_;
    FileInfo info_;
};

/// libsndfile cuts some MP3 files short without a word, and knows only some of the codecs in Ogg.
bool suitsSndfile(const InputFile& file)
{
    std::string magic(4, ' ');
    file.read(0, magic);
    const bool mpeg = magic.starts_with("ID3") || magic.starts_with('\xFF');
    return !mpeg && magic != "OggS" && !isUnfinishedWav(file);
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
    if (SNDFILE* const opened = sf_open_fd(dup(file.descriptor()), SFM_READ, &header, SF_TRUE)) {
        return std::make_unique<SndfileDecoder>(opened, header, file.name());
    }
    if (sf_error(nullptr) == SF_ERR_UNRECOGNISED_FORMAT) {
        return nullptr;
    }
    throw Error(MessageId::FileDamaged, {file.name(), sf_strerror(nullptr)});
}

} // namespace sordino
