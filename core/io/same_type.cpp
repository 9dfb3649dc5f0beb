#include "core/io/same_type.h"

#include "core/io/audio_reader.h"
#include "core/io/codecs/ffmpeg_output.h"
#include "core/io/codecs/sound_codec.h"

namespace sordino {

const FileType& fileTypeLike(const std::filesystem::path& source, const FileInfo& info)
{
    const FileType& named = fileTypeNamedLike(source);
    const auto works = [&](const FileType& type) {
        const bool holdsPicture =
            !info.pictureCodec ||
            (type.holdsPicture && muxerHolds(*av_guess_format(type.muxer, nullptr, nullptr),
                                             static_cast<AVCodecID>(*info.pictureCodec)));
        return holdsPicture && holdsChannels(type, info.channels);
    };
    if (works(named)) {
        return named;
    }
    // MOV first for its relatives, because it keeps their rotation and edit lists.
    const bool isQuickTime = av_match_name(named.muxer, "ipod,mp4,mov") != 0;
    for (const char* name : {isQuickTime ? "a.mov" : "a.mkv", "a.mkv", "a.mov"}) {
        if (info.pictureCodec && works(*fileTypeOf(name))) {
            return *fileTypeOf(name);
        }
    }
    return fileTypes().front();
}

const FileType& fileTypeLike(const std::filesystem::path& source)
{
    try {
        return fileTypeLike(source, AudioReader(source).info());
    } catch (const Error&) {
        return fileTypeNamedLike(source);
    }
}

} // namespace sordino
