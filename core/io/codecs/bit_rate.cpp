#include "core/io/codecs/bit_rate.h"

#include "core/base/system/input_file.h"
#include "core/io/codecs/ffmpeg_container.h"
#include "core/io/codecs/sound_tracks.h"

#include <utility>

namespace sordino {

LossyCoding lossyCodingOf(const std::filesystem::path& path, int track)
{
    const InputFile file(path);
    FfmpegContainer container(file);
    const std::vector<AVStream*> streams = soundStreamsOf(container.format());
    if (track >= std::ssize(streams)) {
        throw Error(MessageId::NoSoundTrack, {file.name()});
    }
    const AVStream& stream = *streams[track];
    double bytes = 0;
    double seconds = 0;
    int smallest = std::numeric_limits<int>::max();
    int largest = 0;
    // The last packet is left out, since it may be cut short or have tags behind it.
    std::pair<int, double> last{0, 0};
    for (const PacketPointer packet(allocated(av_packet_alloc())); container.read(*packet);) {
        if (packet->stream_index != stream.index) {
            continue;
        }
        if (const auto [size, duration] =
                std::exchange(last, {packet->size, secondsOf(packet->duration, stream)});
            size > 0) {
            bytes += size;
            seconds += duration;
            smallest = std::min(smallest, size);
            largest = std::max(largest, size);
        }
    }
    const auto kilobits = static_cast<int>(seconds > 0 ? std::lround(bytes * 8 / 1000 / seconds) : 0);
    // At a constant rate, some frames have a byte or a word of padding.
    return {avcodec_get_name(stream.codecpar->codec_id), {kilobits, largest - 2 > smallest}};
}

} // namespace sordino
