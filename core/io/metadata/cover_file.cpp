#include "core/io/metadata/cover_file.h"

#include "core/base/input_limits.h"
#include "core/base/system/input_file.h"
#include "core/io/codecs/ffmpeg_support.h"

extern "C" {
#include <libavutil/base64.h>
}

namespace sordino {

std::optional<CoverPicture> coverFrom(std::string bytes)
{
    const AVCodecID id = bytes.starts_with("\x89PNG") ? AV_CODEC_ID_PNG : AV_CODEC_ID_MJPEG;
    const AVCodec* const decoder = avcodec_find_decoder(id);
    const CodecPointer codec(allocated(avcodec_alloc_context3(decoder)));
    const PacketPointer packet(allocated(av_packet_alloc()));
    const FramePointer picture(allocated(av_frame_alloc()));
    av_log_set_level(AV_LOG_QUIET);
    if (avcodec_open2(codec.get(), decoder, nullptr) < 0 ||
        av_new_packet(packet.get(), static_cast<int>(bytes.size())) < 0) {
        return std::nullopt;
    }
    std::ranges::copy(bytes, packet->data);
    if (avcodec_send_packet(codec.get(), packet.get()) < 0 ||
        avcodec_receive_frame(codec.get(), picture.get()) < 0) {
        return std::nullopt;
    }
    return CoverPicture{std::move(bytes), id, picture->width, picture->height};
}

CoverPicture loadCover(const std::filesystem::path& path)
{
    const InputFile file(path);
    if (file.size() > kMaxCoverBytes) {
        throw Error(MessageId::DocumentTooLarge, {file.name(), std::to_string(kMaxCoverBytes >> 20)});
    }
    if (auto cover = coverFrom(file.bytes(0, file.size()))) {
        return *cover;
    }
    throw Error(MessageId::NotAPicture, {file.name()});
}

std::string textOfCover(const CoverPicture& cover)
{
    std::string text(AV_BASE64_SIZE(cover.bytes.size()), '\0');
    av_base64_encode(text.data(), static_cast<int>(text.size()),
                     reinterpret_cast<const std::uint8_t*>(cover.bytes.data()),
                     static_cast<int>(cover.bytes.size()));
    text.pop_back();
    return text;
}

std::optional<CoverPicture> coverFromText(const std::string& text)
{
    std::string bytes(text.size(), '\0');
    const int size = av_base64_decode(reinterpret_cast<std::uint8_t*>(bytes.data()), text.c_str(),
                                      static_cast<int>(bytes.size()));
    return size > 0 ? coverFrom(bytes.substr(0, size)) : std::nullopt;
}

} // namespace sordino
