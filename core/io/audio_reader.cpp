#include "core/io/audio_reader.h"

#include "core/audio/interleaving.h"
#include "core/base/input_limits.h"
#include "core/base/job.h"
#include "core/base/number_text.h"
#include "core/io/codecs/ffmpeg_decoder.h"
#include "core/io/codecs/sample_kernels.h"
#include "core/io/codecs/sndfile_decoder.h"
#include "core/io/damage/stale_header.h"
#include "core/io/metadata/chunk_metadata.h"

namespace sordino {
namespace {

std::int64_t silenceInvalid(std::span<float> samples)
{
    return kernels::silenceInvalid(samples, kLargestSample);
}

std::int64_t silenceInvalid(std::span<double> samples)
{
    const auto isInvalid = [](double sample) { return !(std::abs(sample) <= kLargestSample); };
    const auto count = std::ranges::count_if(samples, isInvalid);
    std::ranges::replace_if(samples, isInvalid, 0);
    return count;
}

std::unique_ptr<Decoder> decoderFor(const InputFile& file, const ReadOptions& options)
{
    try {
        if (auto decoder = makeSndfileDecoder(file)) {
            return decoder;
        }
    } catch (const Error& refusal) {
        // FFmpeg knows more codecs for WAV and CAF. If it fails too, libsndfile's reason is the more exact.
        try {
            return makeFfmpegDecoder(file, options);
        } catch (const Error&) {
            throw Error(refusal);
        }
    }
    return makeFfmpegDecoder(file, options);
}

/// In seconds, such as "2.1–2.19, 75". Ranges that nearly touch count as one, and only the first few are
/// listed.
std::string placesText(const std::vector<FrameRange>& ranges, int sampleRate)
{
    constexpr int kMostListed = 5;
    const auto timeText = [&](Frames frame) { return numberText(secondsIn(frame, sampleRate), 2); };
    std::string text;
    int listed = 0;
    for (auto range = ranges.begin(); range != ranges.end(); ++range) {
        if (listed++ == kMostListed) {
            return text + ", …";
        }
        const Frames start = range->start;
        while (range + 1 != ranges.end() && (range + 1)->start - range->end < sampleRate / 4) {
            ++range;
        }
        text += (text.empty() ? "" : ", ") + timeText(start) +
                (range->end > start ? "–" + timeText(range->end) : "");
    }
    return text;
}

template <typename Sample>
void reorderChannels(SampleBuffer<Sample>& buffer, const ChannelOrder& order)
{
    const SampleBuffer<Sample> asStored = buffer;
    for (int channel = 0; channel < std::ssize(order.sources); ++channel) {
        std::ranges::copy(asStored.channel(order.sources[channel]), buffer.channel(channel).begin());
    }
}

} // namespace

AudioReader::AudioReader(std::filesystem::path path, ReadOptions options)
    : file_(std::make_shared<const InputFile>(std::move(path))), options_(std::move(options)),
      decoder_(decoderFor(*file_, options_)), info_(decoder_->info()),
      order_(options_.mends ? channelOrderOf(*file_, info_) : std::nullopt)
{
    if (options_.track && *options_.track != info_.track) {
        throw Error(MessageId::NoSuchTrack, {file_->name(), std::to_string(*options_.track + 1), "1"});
    }
    info_.isMended = options_.mends;
    checkLimits(info_.frames);
}

Metadata AudioReader::metadata(Frames frames) const
{
    Description description;
    Metadata metadata;
    decoder_->readMetadata(description, metadata.markers);
    readChunkMetadata(*file_, description, metadata.markers);
    if (order_) {
        description.layout = {info_.channels, order_->speakers};
    }
    std::erase_if(metadata.markers, [&](const Marker& each) { return each.range.start > frames; });
    for (Marker& marker : metadata.markers) {
        marker.range.end = std::min(marker.range.end, frames);
    }
    std::ranges::stable_sort(metadata.markers, {}, [](const Marker& each) { return each.range.start; });
    metadata.source = std::make_shared<const Description>(std::move(description));
    return metadata;
}

void AudioReader::seek(Frames position)
{
    decoder_->seek(position);
    position_ = position;
}

template <typename Sample>
SampleBuffer<Sample> AudioReader::read(Frames count)
{
    const int channels = info_.channels;
    auto& interleaved = std::get<std::vector<Sample>>(interleaved_);
    interleaved.resize(count * channels);
    Frames decoded = std::max<Frames>(decoder_->decode(std::span(interleaved)), 0);
    if (decoder_->hasGivenUp() && options_.mends && changeDecoder()) {
        decoded = decoder_->decode(std::span(interleaved));
    }
    SampleBuffer<Sample> buffer;
    buffer.reshape(channels, {position_, position_ + decoded});
    deinterleave(interleaved.data(), buffer);
    if (order_) {
        reorderChannels(buffer, *order_);
    }
    invalidSamples_ += canSeek() ? 0 : silenceInvalid(buffer.samples());
    position_ += decoded;
    checkLimits(position_);
    if (position_ == 0) {
        throw Error(info_.frames > 0 ? MessageId::CutOffBeforeSound : MessageId::NoSound, {file_->name()});
    }
    return buffer;
}

template AudioBuffer AudioReader::read(Frames);
template ExactBuffer AudioReader::read(Frames);

bool AudioReader::changeDecoder()
{
    try {
        auto next = makeFfmpegDecoder(*file_, options_);
        if (next->info().sampleRate != info_.sampleRate || next->info().channels != info_.channels) {
            return false;
        }
        constexpr Frames kFramesPerSkip = 1 << 14;
        std::vector<float> skipped;
        for (Frames left = position_; left > 0; left -= kFramesPerSkip) {
            throwIfStopped(options_.stop);
            skipped.resize(std::min(left, kFramesPerSkip) * info_.channels);
            next->decode(skipped);
        }
        if (next->info().isInWaveOrder && order_) {
            order_->sources.clear();
        }
        decoder_ = std::move(next);
        return true;
    } catch (const Error&) {
        return false;
    }
}

Messages AudioReader::warnings() const
{
    using std::to_string;
    const auto seconds = [&](Frames frames) { return numberText(secondsIn(frames, info_.sampleRate), 3); };
    Messages warnings;
    const Losses losses = decoder_->losses();
    if (isUnfinished(*file_)) {
        warnings.push_back({MessageId::FileUnfinished, {file_->name(), seconds(position_)}});
    } else if (losses.isCutOff && position_ < info_.frames) {
        warnings.push_back(
            {MessageId::FileTruncated, {file_->name(), seconds(position_), seconds(info_.frames)}});
    } else if (losses.isCutOff) {
        warnings.push_back({MessageId::FileEndsEarly, {file_->name(), seconds(position_)}});
    }
    if (const std::size_t count = joinedFilesIn(*file_).size(); count > 0) {
        warnings.push_back({MessageId::FilesJoined, {file_->name(), to_string(count)}});
    }
    for (const auto& [id, ranges] :
         {std::pair{options_.mends ? MessageId::DamageSilenced : MessageId::DamageLeftOut, losses.damaged},
          {MessageId::GapsFilled, losses.gaps},
          {MessageId::ClockJumps, losses.jumps}}) {
        if (!ranges.empty()) {
            warnings.push_back({id, {file_->name(), placesText(ranges, info_.sampleRate)}});
        }
    }
    if (info_.tracks.size() > 1 && !options_.track) {
        warnings.push_back({MessageId::OtherTracksIgnored,
                            {file_->name(), to_string(info_.tracks.size()), to_string(info_.track + 1)}});
    }
    if (invalidSamples_ > 0) {
        warnings.push_back({MessageId::InvalidSamples, {file_->name(), to_string(invalidSamples_)}});
    }
    return warnings;
}

std::shared_ptr<const Video> AudioReader::video() const
{
    auto video = decoder_->video();
    if (!video) {
        return nullptr;
    }
    video->file = file_;
    return std::make_shared<const Video>(std::move(*video));
}

void AudioReader::checkLimits(Frames frames) const
{
    using std::to_string;
    if (info_.channels > kMaxChannels) {
        throw Error(MessageId::TooManyChannels,
                    {file_->name(), to_string(info_.channels), to_string(kMaxChannels)});
    }
    if (info_.sampleRate < kMinSampleRate || info_.sampleRate > kMaxSampleRate) {
        throw Error(MessageId::SampleRateOutOfRange, {file_->name(), to_string(info_.sampleRate),
                                                      to_string(kMinSampleRate), to_string(kMaxSampleRate)});
    }
    if (frames > framesIn(kMaxHours * 3600.0, info_.sampleRate)) {
        throw Error(MessageId::TooLong, {file_->name(), to_string(kMaxHours)});
    }
}

} // namespace sordino
