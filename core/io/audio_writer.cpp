#include "core/io/audio_writer.h"

#include "core/base/parameter.h"
#include "core/base/system/process.h"
#include "core/base/system/standard_streams.h"
#include "core/io/metadata/lost_metadata.h"

namespace sordino {

AudioWriter::AudioWriter(ExportTarget target, const Audio& like)
    : target_(std::move(target)),
      type_(requireFileType(target_.path)), shape_{like.sampleRate(), like.channels(), like.frames()},
      staged_(target_.path, target_.ifExists)
{
    if (target_.path == kStandardOutput && standardOutputIsTerminal()) {
        throw Error(MessageId::StreamIsTerminal, {std::string(kStandardOutput)});
    }
    if (!type_.holdsPicture) {
        target_.video.reset();
    }
    const auto make = target_.video   ? makeVideoEncoder
                      : type_.isWav() ? makeWavEncoder
                                      : makeSoundFileEncoder;
    encoder_ = make({staged_, type_, target_, shape_});
}

void AudioWriter::append(const Audio& part, const Job& job)
{
    constexpr Frames kSamplesPerWrite = Frames{1} << 15;
    const Frames step = kSamplesPerWrite / part.channels();
    for (Frames start = 0; start < part.frames(); start += step) {
        job.advance(static_cast<double>(start) / static_cast<double>(part.frames()));
        const Frames count = std::min(step, part.frames() - start);
        samples_.reshape(part.channels(), {position_, position_ + count});
        for (int channel = 0; channel < part.channels(); ++channel) {
            part.readChannel(channel, start, samples_.channel(channel));
        }
        encoder_->write(samples_);
        staged_.startWritingBack();
        position_ += count;
    }
}

Messages AudioWriter::finish(const std::stop_token& stop)
{
    Messages warnings = close(stop);
    commit(stop);
    return warnings;
}

Messages AudioWriter::close(const std::stop_token& stop)
{
    Messages warnings = encoder_->finish(stop);
    if (!target_.video && position_ > 0) {
        appendTo(warnings, metadataLostIn(staged_.pathSoFar(), type_.name, target_.metadata,
                                          shape_.sampleRate, shape_.channels));
    }
    if (const std::vector<std::string>& unread = target_.metadata.source->unreadParts; !unread.empty()) {
        warnings.push_back(
            {MessageId::PartsNotCarriedOver, {std::string(type_.name), listOfIds(unread, std::identity())}});
    }
    if (target_.bitRate && format()) {
        warnings.push_back({MessageId::BitRateIgnored, {std::string(type_.name)}});
    }
    return warnings;
}

void AudioWriter::commit(const std::stop_token& stop)
{
    throwIfStopped(stop);
    staged_.commit(stop);
}

Messages writeAudio(const ExportTarget& target, const Audio& audio, const Job& job)
{
    AudioWriter writer(target, audio);
    writer.append(audio, job);
    return writer.finish(job.stop);
}

} // namespace sordino
