#include "core/io/codecs/ffmpeg_output.h"
#include "core/io/codecs/packet_maker.h"
#include "core/io/metadata/channel_order.h"
#include "core/io/metadata/ffmpeg_metadata.h"
#include "core/io/metadata/marker_chunks.h"
#include "core/io/video/quicktime_index.h"

namespace sordino {
namespace {

/// 4 GiB less room for tags and a cover.
constexpr std::int64_t kMostAiffBytes = 0xFD000000;

class SoundFileEncoder final : public Encoder {
public:
    explicit SoundFileEncoder(const EncoderContext& context)
        : context_(context), description_(context.target.metadata.describing(context.shape.channels)),
          output_(context.file, context.type.muxer), stream_(output_.addStream()),
          packets_(openSoundCodec(usualCodecFor(context), context, *output_.format().oformat), context,
                   [this](AVPacket& packet) { output_.write(packet, stream_, packets_.codec().time_base); })
    {
        const SoundShape& shape = context.shape;
        if (isAiff() && shape.frames * shape.channels * bitsPerSample(*format()) / 8 > kMostAiffBytes) {
            throw Error(MessageId::TooLargeForType, {std::string(context.type.name)});
        }
        packets_.describe(stream_);
        addTags();
        if (!isAiff()) {
            addChapters(output_.format(), context.target.metadata.markers, shape.sampleRate, shape.frames,
                        hasComments());
        }
        bool hasCover = false;
        for (const CoverPicture& cover : description_.covers) {
            hasCover = output_.addCover(cover) || hasCover;
        }
        // Version 3 of ID3 is the one that all players read.
        output_.begin(
            {{"write_id3v2", description_.tags.empty() && !hasCover ? "0" : "1"}, {"id3v2_version", "3"}});
    }

    std::optional<SampleFormat> format() const override { return packets_.format(); }
    void write(const ExactBuffer& samples) override { packets_.write(samples); }

    Messages finish(const std::stop_token& stop) override
    {
        Messages warnings = packets_.finish();
        output_.end();
        if (isAiff()) {
            stateWaveOrder(context_.file, pcmSpeakersOf(packets_.codec()));
            addAiffChunks();
        } else if (output_.isOneOf("ipod,mov,mp4")) {
            putIndexFirst(context_.file, stop, [this](const std::string& movie) {
                return withWaveOrderStated(movie, 0, pcmSpeakersOf(packets_.codec()));
            });
        }
        return warnings;
    }

private:
    bool isAiff() const { return output_.isOneOf("aiff"); }
    bool hasComments() const { return output_.isOneOf("flac,ogg,opus"); }

    void addTags()
    {
        // The time reference counts samples, so at another rate it would be wrong.
        if (packets_.codec().sample_rate != context_.shape.sampleRate) {
            description_.tags.erase("time_reference");
        }
        for (const auto& [name, value] : description_.tags) {
            output_.check(av_dict_set(&output_.format().metadata, name.c_str(), value.c_str(), 0));
        }
    }

    void addAiffChunks()
    {
        const std::vector<Marker>& markers = context_.target.metadata.markers;
        std::string trailer = markers.empty() ? "" : aiffChunkFor(markers).framed(ChunkStyle::Aiff);
        if (!description_.ixml.empty()) {
            trailer += Chunk{"iXML", description_.ixml}.framed(ChunkStyle::Aiff);
        }
        const std::int64_t size = context_.file.appendAligned(trailer) - 8;
        context_.file.writeAt(4, integerBytes(size, 4, ByteOrder::BigEndian));
    }

    EncoderContext context_;
    Description description_;
    FfmpegOutput output_;
    AVStream& stream_;
    PacketMaker packets_;
};

} // namespace

std::unique_ptr<Encoder> makeSoundFileEncoder(const EncoderContext& context)
{
    return std::make_unique<SoundFileEncoder>(context);
}

} // namespace sordino
