#include "core/io/video/picture_order.h"

#include "core/io/codecs/ffmpeg_container.h"

#include <numeric>

namespace sordino {
namespace {

struct CodedPicture {
    std::int64_t decodingTime;
    /// Counts the pictures at which the order count has started again.
    int sequence;
    int orderCount;
};

std::vector<CodedPicture> codedPicturesOf(const InputFile& file, int streamIndex)
{
    FfmpegContainer container(file);
    const AVCodecParameters& parameters = *streamsOf(container.format())[streamIndex]->codecpar;
    const CodecPointer codec(allocated(avcodec_alloc_context3(nullptr)));
    const std::unique_ptr<AVCodecParserContext, void (*)(AVCodecParserContext*)> parser(
        av_parser_init(parameters.codec_id), av_parser_close);
    if (!parser || avcodec_parameters_to_context(codec.get(), &parameters) < 0) {
        return {};
    }
    parser->flags |= PARSER_FLAG_COMPLETE_FRAMES;

    std::vector<CodedPicture> pictures;
    for (const PacketPointer packet(allocated(av_packet_alloc())); container.read(*packet);) {
        if (packet->stream_index != streamIndex) {
            continue;
        }
        if (packet->dts == AV_NOPTS_VALUE) {
            return {};
        }
        std::uint8_t* frame = nullptr;
        int frameBytes = 0;
        av_parser_parse2(parser.get(), codec.get(), &frame, &frameBytes, packet->data, packet->size,
                         AV_NOPTS_VALUE, AV_NOPTS_VALUE, -1);
        const int count = parser->output_picture_number;
        // At the key frame of an open group of pictures, the count goes on.
        const bool restarts =
            !pictures.empty() && parser->key_frame == 1 && count <= pictures.back().orderCount;
        pictures.push_back(
            {packet->dts, pictures.empty() ? 0 : pictures.back().sequence + (restarts ? 1 : 0), count});
    }
    return pictures;
}

} // namespace

PictureOrder::PictureOrder(const InputFile& file, const AVFormatContext& format)
{
    for (const AVStream* const stream : streamsOf(format)) {
        const AVCodecID id = stream->codecpar->codec_id;
        if (!isOneOf(format, "avi,asf") || (id != AV_CODEC_ID_H264 && id != AV_CODEC_ID_HEVC)) {
            continue;
        }
        const std::vector<CodedPicture> pictures = codedPicturesOf(file, stream->index);
        std::vector<std::size_t> asShown(pictures.size());
        std::iota(asShown.begin(), asShown.end(), 0);
        std::ranges::stable_sort(asShown, {}, [&](std::size_t index) {
            return std::pair(pictures[index].sequence, pictures[index].orderCount);
        });
        Times& times = streams_[stream->index];
        times.shown.resize(pictures.size());
        for (std::size_t rank = 0; rank < asShown.size(); ++rank) {
            const std::size_t index = asShown[rank];
            times.shown[index] = pictures[rank].decodingTime;
            times.lead = std::max(times.lead, pictures[index].decodingTime - times.shown[index]);
        }
    }
}

void PictureOrder::apply(AVPacket& packet, std::int64_t number) const
{
    const auto times = streams_.find(packet.stream_index);
    if (times != streams_.end() && number < std::ssize(times->second.shown)) {
        packet.pts = times->second.shown[number];
        packet.dts -= times->second.lead;
    }
}

} // namespace sordino
