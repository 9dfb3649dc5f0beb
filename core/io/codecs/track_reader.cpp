#include "core/io/codecs/track_reader.h"

#include "core/base/system/input_file.h"
#include "core/io/codecs/sound_tracks.h"
#include "core/io/damage/ogg_pages.h"

namespace sordino {
namespace {

std::vector<IndexRange> linksOf(const InputFile& file)
{
    std::vector<IndexRange> links = oggLayoutOf(file).links;
    if (links.empty()) {
        links = joinedFilesIn(file);
    }
    for (IndexRange& link : links) {
        link = link.within({0, file.size()});
    }
    return links.empty() ? std::vector{IndexRange{0, file.size()}} : links;
}

AVStream& chosenStream(const InputFile& file, AVFormatContext& format, std::optional<int> track)
{
    const std::vector<AVStream*> streams = soundStreamsOf(format);
    if (streams.empty()) {
        throw Error(MessageId::NoSoundTrack, {file.name()});
    }
    if (track && (*track < 0 || *track >= std::ssize(streams))) {
        throw Error(MessageId::NoSuchTrack,
                    {file.name(), std::to_string(*track + 1), std::to_string(streams.size())});
    }
    const int main = track ? -1 : av_find_best_stream(&format, AVMEDIA_TYPE_AUDIO, -1, -1, nullptr, 0);
    return main >= 0 ? *streamsOf(format)[main] : *streams[track.value_or(0)];
}

} // namespace

TrackReader::Link::Link(const InputFile& file, IndexRange bytes, std::optional<int> track,
                        const std::stop_token& stop)
    : container(file, {bytes}), clock(file, container.format(), stop),
      frames(file, container, chosenStream(file, container.format(), track), clock)
{
}

TrackReader::TrackReader(const InputFile& file, std::optional<int> track, const std::stop_token& stop)
    : file_(file), links_(linksOf(file)), first_(file, links_.front(), track, stop)
{
}

int TrackReader::track() const
{
    const std::vector<AVStream*> streams = soundStreamsOf(format());
    return static_cast<int>(std::ranges::find(streams, &stream()) - streams.begin());
}

std::optional<DecodedFrame> TrackReader::next()
{
    auto frame = (later_ ? *later_ : first_).frames.next();
    for (bool skipped = false; !frame && linksOpened_ < links_.size(); skipped = true) {
        try {
            later_ = std::make_unique<Link>(file_, links_[linksOpened_++], track(), std::stop_token());
            frame = later_->frames.next();
        } catch (const Error&) {
            continue;
        }
        if (frame) {
            frame->followsDamage = frame->followsDamage || skipped;
            shift_ = end_ - frame->seconds.value_or(0);
        }
    }
    if (frame && frame->seconds) {
        *frame->seconds += shift_;
    }
    if (frame) {
        end_ = frame->seconds.value_or(end_) + frame->duration();
    }
    return frame;
}

} // namespace sordino
