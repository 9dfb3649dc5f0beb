#pragma once

#include "core/io/codecs/stream_decoder.h"

namespace sordino {

/// The frames of one sound track of a file. The links of a chained Ogg file, and files that were joined, are
/// opened one by one, since FFmpeg cannot follow from one to the next.
class TrackReader {
public:
    /// Without `track`, the main one. `file` must outlive this. Throws an Error if it cannot be decoded.
    TrackReader(const InputFile& file, std::optional<int> track, const std::stop_token& stop);

    // These five describe the first link.
    const AVFormatContext& format() const { return first_.container.format(); }
    const AVStream& stream() const { return first_.frames.stream(); }
    const AVCodecContext& codec() const { return first_.frames.codec(); }
    SoundCoding coding() const { return first_.frames.coding(); }
    int track() const;

    bool isChained() const { return links_.size() > 1; }
    /// In its initial state: no packet has been passed through it.
    const ClockRepair& clock() const { return first_.clock; }

    /// None at the end.
    std::optional<DecodedFrame> next();
    /// See StreamDecoder::undecodedSeconds().
    double undecodedSeconds() const { return (later_ ? *later_ : first_).frames.undecodedSeconds(); }

private:
    struct Link {
        Link(const InputFile& file, IndexRange bytes, std::optional<int> track, const std::stop_token& stop);

        FfmpegContainer container;
        ClockRepair clock;
        StreamDecoder frames;
    };

    const InputFile& file_;
    std::vector<IndexRange> links_;
    Link first_;
    std::unique_ptr<Link> later_;
    std::size_t linksOpened_ = 1;
    /// Moves a later link's times to the end of the one before.
    double shift_ = 0;
    double end_ = 0;
};

} // namespace sordino
