#pragma once

#include "core/io/damage/stale_header.h"

#include <optional>

struct AVFormatContext;
struct AVIOContext;
struct AVPacket;

namespace sordino {

/// A file's streams, as libavformat sees them. It can reach nothing but that file.
class FfmpegContainer {
public:
    struct Options {
        /// The part of the file that is the container, if it is not all.
        std::optional<IndexRange> bytes;
        /// Gives all packets of MOV and MP4 tracks, at their media times.
        bool ignoresEditLists = false;
    };

    /// `file` must outlive this. Throws an Error if it is no container of sound or video, or is damaged.
    explicit FfmpegContainer(const InputFile& file, const Options& options = {std::nullopt, false});
    ~FfmpegContainer();
    FfmpegContainer(const FfmpegContainer&) = delete;
    FfmpegContainer& operator=(const FfmpegContainer&) = delete;

    AVFormatContext& format() const { return *format_; }

    /// The next packet, after whatever cannot be made sense of; false at the end. Throws an Error if the
    /// system cannot read the file.
    bool read(AVPacket& packet);
    /// How often read() had to pass over something.
    int lapses() const { return lapses_; }

private:
    static int readBytes(void* self, std::uint8_t* bytes, int count);
    static std::int64_t seekTo(void* self, std::int64_t offset, int whence);
    void open(const Options& options);
    void close();

    const InputFile& file_;
    IndexRange bytes_;
    BytePatches patches_;
    /// From the start of bytes_.
    std::int64_t position_ = 0;
    int lapses_ = 0;
    AVIOContext* input_ = nullptr;
    AVFormatContext* format_ = nullptr;
};

} // namespace sordino
