#include "core/io/wav_writer.h"

#include "core/io/quantizer.h"

#include <sndfile.h>

#include <array>

namespace sordino {
namespace {

constexpr Frames kSamplesPerWrite = Frames{1} << 16;

/// 4 GiB less room for the header.
constexpr std::int64_t kMostWavBytes = 0xFFFF0000;

const std::filesystem::path& checkedWavName(const std::filesystem::path& path)
{
    if (!hasWavName(path)) {
        throw Error(MessageId::TargetNotWav, {path.string()});
    }
    return path;
}

int sndfileFormat(SampleFormat format, const Audio& audio)
{
    // In the order of SampleFormat.
    constexpr std::array kEncodings{SF_FORMAT_PCM_U8, SF_FORMAT_PCM_16, SF_FORMAT_PCM_24,
                                    SF_FORMAT_PCM_32, SF_FORMAT_FLOAT,  SF_FORMAT_DOUBLE};
    const int encoding = kEncodings.at(static_cast<std::size_t>(format));
    if (audio.frames() * audio.channels() * bitsPerSample(format) / 8 > kMostWavBytes) {
        return SF_FORMAT_RF64 | encoding;
    }
    return (audio.channels() > 2 ? SF_FORMAT_WAVEX : SF_FORMAT_WAV) | encoding;
}

} // namespace

bool hasWavName(const std::filesystem::path& path)
{
    std::string extension = path.extension();
    std::transform(extension.begin(), extension.end(), extension.begin(),
                   [](unsigned char letter) { return static_cast<char>(std::tolower(letter)); });
    return extension == ".wav";
}

WavWriter::WavWriter(const WavTarget& target, const Audio& like)
    : staged_(checkedWavName(target.path), target.ifExists), format_(target.format), file_(nullptr, sf_close)
{
    SF_INFO header{};
    header.samplerate = like.sampleRate();
    header.channels = like.channels();
    header.format = sndfileFormat(format_, like);
    file_.reset(sf_open_fd(staged_.descriptor(), SFM_WRITE, &header, SF_FALSE));
    if (!file_) {
        staged_.fail(sf_strerror(nullptr));
    }
    // The peak chunk holds the time of writing, which would make equal results differ.
    sf_command(file_.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
}

void WavWriter::append(const Audio& part, const Job& job)
{
    const Frames step = kSamplesPerWrite / part.channels();
    ExactBuffer samples;
    for (Frames start = 0; start < part.frames(); start += step) {
        job.advance(static_cast<double>(start) / static_cast<double>(part.frames()));
        const Frames count = std::min(step, part.frames() - start);
        samples.reset(part.channels(), {position_, position_ + count});
        for (int channel = 0; channel < part.channels(); ++channel) {
            part.readChannel(channel, start, samples.channel(channel));
        }
        write(samples);
        position_ += count;
    }
}

Messages WavWriter::finish()
{
    if (const int status = sf_close(file_.release()); status != SF_ERR_NO_ERROR) {
        staged_.fail(sf_error_number(status));
    }
    staged_.commit();
    if (clipped_ > 0) {
        return {{MessageId::SamplesClipped, {std::to_string(clipped_)}}};
    }
    return {};
}

void WavWriter::write(const ExactBuffer& samples)
{
    Frames written = 0;
    if (isFloatingPoint(format_)) {
        reals_.resize(samples.samples().size());
        for (int channel = 0; channel < samples.channels(); ++channel) {
            const auto source = samples.channel(channel);
            for (std::size_t frame = 0; frame < source.size(); ++frame) {
                reals_[frame * samples.channels() + channel] = source[frame];
            }
        }
        written = sf_writef_double(file_.get(), reals_.data(), samples.frames());
    } else {
        // libsndfile's own conversion wraps past full scale, or rounds down when told to clip.
        clipped_ += quantize(samples, bitsPerSample(format_), integers_);
        written = sf_writef_int(file_.get(), integers_.data(), samples.frames());
    }
    if (written != samples.frames()) {
        staged_.fail(sf_error(file_.get()) == SF_ERR_SYSTEM ? systemReason(errno) : sf_strerror(file_.get()));
    }
}

Messages writeWav(const WavTarget& target, const Audio& audio, const Job& job)
{
    WavWriter writer(target, audio);
    writer.append(audio, job);
    return writer.finish();
}

} // namespace sordino
