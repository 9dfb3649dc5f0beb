#include "core/io/video/video_trim.h"

#include "core/io/codecs/ffmpeg_container.h"
#include "core/io/video/clock_repair.h"

extern "C" {
#include <libavutil/timecode.h>
}

namespace sordino {
namespace {

std::int64_t ticksIn(double seconds, const AVStream& stream)
{
    return std::isfinite(seconds) ? std::llround(seconds / av_q2d(stream.time_base))
                                  : std::numeric_limits<std::int64_t>::max();
}

void advanceTimecodeIn(AVDictionary** tags, AVRational frameRate, double seconds)
{
    AVTimecode timecode{};
    if (av_timecode_init_from_string(&timecode, frameRate, tagIn(*tags, "timecode").c_str(), nullptr) == 0) {
        std::array<char, AV_TIMECODE_STR_SIZE> text{};
        av_timecode_make_string(&timecode, text.data(),
                                static_cast<int>(std::lround(seconds * av_q2d(frameRate))));
        av_dict_set(tags, "timecode", text.data(), 0);
    }
}

} // namespace

VideoTrim::VideoTrim(const Video& video, const PictureOrder& order) : span_(video.shown.value())
{
    // No container stores one stream further behind another.
    constexpr double kMostInterleaveSeconds = 30;
    FfmpegContainer container(*video.file);
    container.format().flags |= AVFMT_FLAG_GENPTS;
    ClockRepair clock = *video.clock;
    streams_.resize(container.format().nb_streams);
    std::vector<std::int64_t> counts(streams_.size());
    for (const PacketPointer packet(allocated(av_packet_alloc())); container.read(*packet);) {
        if (packet->stream_index >= std::ssize(streams_)) {
            continue;
        }
        const AVStream& stream = *streamsOf(container.format())[packet->stream_index];
        const std::int64_t number = counts[stream.index]++;
        clock.apply(*packet, stream);
        order.apply(*packet, number);
        const std::int64_t time = packet->pts != AV_NOPTS_VALUE ? packet->pts : packet->dts;
        const std::int64_t start = ticksIn(span_.startSeconds, stream);
        Needed& needed = streams_[stream.index];
        if (!isPicture(stream) && time < start && time + packet->duration <= start) {
            needed.packets.start = number + 1;
        } else if (isPicture(stream) && (packet->flags & AV_PKT_FLAG_KEY) != 0 && time <= start) {
            needed = {{number, number}, time, time < start};
        }
        if (time < ticksIn(span_.endSeconds, stream)) {
            needed.packets.end = number + 1;
        } else if (secondsOf(time, stream) > span_.endSeconds + kMostInterleaveSeconds) {
            break;
        }
    }
}

bool VideoTrim::apply(AVPacket& packet, const AVStream& stream, std::int64_t number) const
{
    const Needed& needed = streams_.at(stream.index);
    // Pictures that follow the key frame but are shown before it need others that are left out.
    if (!needed.packets.contains(number) || (packet.pts != AV_NOPTS_VALUE && packet.pts < needed.keyTime)) {
        return false;
    }
    for (std::int64_t* const time : {&packet.pts, &packet.dts}) {
        *time -= *time != AV_NOPTS_VALUE ? ticksIn(span_.startSeconds, stream) : 0;
    }
    if (stream.codecpar->codec_type == AVMEDIA_TYPE_SUBTITLE && packet.pts != AV_NOPTS_VALUE &&
        packet.pts < 0) {
        packet.duration += packet.pts;
        packet.pts = packet.dts = 0;
    }
    return true;
}

bool VideoTrim::hasLeadIn() const
{
    return std::ranges::any_of(streams_, &Needed::hasLeadIn);
}

void advanceTimecodes(AVFormatContext& output, double seconds)
{
    const auto streams = streamsOf(output);
    const auto picture = std::ranges::find_if(streams, [](const AVStream* each) { return isPicture(*each); });
    if (picture == streams.end() || (*picture)->avg_frame_rate.num <= 0) {
        return;
    }
    advanceTimecodeIn(&output.metadata, (*picture)->avg_frame_rate, seconds);
    for (AVStream* const stream : streams) {
        advanceTimecodeIn(&stream->metadata, (*picture)->avg_frame_rate, seconds);
    }
}

} // namespace sordino
