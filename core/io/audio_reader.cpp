#include "core/io/audio_reader.h"

#include "core/input_limits.h"
#include "core/io/open_file.h"
#include "core/number_text.h"

#include <sndfile.h>

#include <cstring>
#include <mutex>

namespace sordino {
namespace {

/// 240 dB over full scale: no recording, and its square would soon overflow a float.
constexpr double kLargestSample = 1e12;

SNDFILE* openDecoder(const std::filesystem::path& path, SF_INFO& header)
{
    // libsndfile keeps the reason for a failed open in a global.
    static std::mutex opening;
    const std::scoped_lock lock(opening);
    SNDFILE* const file = sf_open_fd(openForReading(path), SFM_READ, &header, SF_TRUE);
    if (file != nullptr) {
        return file;
    }
    if (sf_error(nullptr) == SF_ERR_UNRECOGNISED_FORMAT) {
        throw Error(MessageId::NotAudio, {path.string()});
    }
    throw Error(MessageId::FileDamaged, {path.string(), sf_strerror(nullptr)});
}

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

Frames decode(SNDFILE* file, float* samples, Frames count)
{
    return sf_readf_float(file, samples, count);
}

Frames decode(SNDFILE* file, double* samples, Frames count)
{
    return sf_readf_double(file, samples, count);
}

} // namespace

AudioReader::AudioReader(std::filesystem::path path) : path_(std::move(path)), file_(nullptr, sf_close)
{
    SF_INFO header{};
    file_.reset(openDecoder(path_, header));
    info_ = {.sampleRate = header.samplerate,
             .channels = header.channels,
             .frames = announcedFrames(file_.get(), header),
             .format = losslessFormatFor(header.format & SF_FORMAT_SUBMASK),
             .container = formatName(header.format & SF_FORMAT_TYPEMASK),
             .encoding = formatName(header.format & SF_FORMAT_SUBMASK)};
    checkLimits(info_.frames);
}

template <typename Sample>
SampleBuffer<Sample> AudioReader::read(Frames count)
{
    const int channels = info_.channels;
    std::vector<Sample> interleaved(count * channels);
    const Frames decoded = std::max<Frames>(decode(file_.get(), interleaved.data(), count), 0);
    SampleBuffer<Sample> buffer(channels, {position_, position_ + decoded});
    for (int channel = 0; channel < channels; ++channel) {
        const auto samples = buffer.channel(channel);
        for (Frames frame = 0; frame < decoded; ++frame) {
            const Sample sample = interleaved[frame * channels + channel];
            const bool valid = std::abs(sample) <= static_cast<Sample>(kLargestSample);
            samples[frame] = valid ? sample : 0;
            invalidSamples_ += valid ? 0 : 1;
        }
    }
    position_ += decoded;
    checkLimits(position_);
    if (position_ == 0) {
        throw Error(info_.frames > 0 ? MessageId::CutOffBeforeSound : MessageId::NoSound, {path_.string()});
    }
    return buffer;
}

template AudioBuffer AudioReader::read(Frames);
template ExactBuffer AudioReader::read(Frames);

Messages AudioReader::warnings() const
{
    const auto seconds = [&](Frames frames) { return numberText(secondsIn(frames, info_.sampleRate), 3); };
    Messages warnings;
    if (position_ < info_.frames) {
        warnings.push_back(
            {MessageId::FileTruncated, {path_.string(), seconds(position_), seconds(info_.frames)}});
    }
    if (invalidSamples_ > 0) {
        warnings.push_back({MessageId::InvalidSamples, {path_.string(), std::to_string(invalidSamples_)}});
    }
    return warnings;
}

void AudioReader::checkLimits(Frames frames) const
{
    using std::to_string;
    if (info_.channels > kMaxChannels) {
        throw Error(MessageId::TooManyChannels,
                    {path_.string(), to_string(info_.channels), to_string(kMaxChannels)});
    }
    if (info_.sampleRate < kMinSampleRate || info_.sampleRate > kMaxSampleRate) {
        throw Error(MessageId::SampleRateOutOfRange, {path_.string(), to_string(info_.sampleRate),
                                                      to_string(kMinSampleRate), to_string(kMaxSampleRate)});
    }
    if (frames > framesIn(kMaxHours * 3600.0, info_.sampleRate)) {
        throw Error(MessageId::TooLong, {path_.string(), to_string(kMaxHours)});
    }
}

} // namespace sordino
