#include "core/io/audio_reader.h"

#include "core/input_limits.h"
#include "core/io/ffmpeg_decoder.h"
#include "core/io/sndfile_decoder.h"

namespace sordino {
namespace {

/// 240 dB over full scale: no recording, and its square would soon overflow a float.
constexpr double kLargestSample = 1e12;

std::unique_ptr<Decoder> decoderFor(const InputFile& file)
{
    try {
        if (auto decoder = makeSndfileDecoder(file)) {
            return decoder;
        }
    } catch (const Error& refusal) {
        // FFmpeg knows more codecs for WAV and CAF. If it fails too, libsndfile's reason is the more exact.
        try {
            return makeFfmpegDecoder(file);
        } catch (const Error&) {
            throw Error(refusal);
        }
    }
    return makeFfmpegDecoder(file);
}

} // namespace

AudioReader::AudioReader(std::filesystem::path path)
    : file_(std::move(path)), decoder_(decoderFor(file_)), info_(decoder_->info())
{
    checkLimits(info_.frames);
}

template <typename Sample>
SampleBuffer<Sample> AudioReader::read(Frames count)
{
    const int channels = info_.channels;
    std::vector<Sample> interleaved(count * channels);
    const Frames decoded = std::max<Frames>(decoder_->decode(std::span(interleaved)), 0);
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
        throw Error(info_.frames > 0 ? MessageId::CutOffBeforeSound : MessageId::NoSound, {file_.name()});
    }
    return buffer;
}

template AudioBuffer AudioReader::read(Frames);
template ExactBuffer AudioReader::read(Frames);

Messages AudioReader::warnings() const
{
    Messages warnings = decoder_->warnings(position_);
    if (invalidSamples_ > 0) {
        warnings.push_back({MessageId::InvalidSamples, {file_.name(), std::to_string(invalidSamples_)}});
    }
    return warnings;
}

void AudioReader::checkLimits(Frames frames) const
{
    using std::to_string;
    if (info_.channels > kMaxChannels) {
        throw Error(MessageId::TooManyChannels,
                    {file_.name(), to_string(info_.channels), to_string(kMaxChannels)});
    }
    if (info_.sampleRate < kMinSampleRate || info_.sampleRate > kMaxSampleRate) {
        throw Error(MessageId::SampleRateOutOfRange, {file_.name(), to_string(info_.sampleRate),
                                                      to_string(kMinSampleRate), to_string(kMaxSampleRate)});
    }
    if (frames > framesIn(kMaxHours * 3600.0, info_.sampleRate)) {
        throw Error(MessageId::TooLong, {file_.name(), to_string(kMaxHours)});
    }
}

} // namespace sordino
