#pragma once

#include "core/audio/splice.h"
#include "core/base/message.h"
#include "core/io/metadata/chunks.h"

#include <map>
#include <memory>
#include <optional>

namespace sordino {

/// A cue or a chapter. Its range has the length 0 unless it marks a region.
struct Marker {
    FrameRange range;
    /// UTF-8, as is the note.
    std::string label = {};
    std::string note = {};

    bool operator==(const Marker&) const = default;
};

/// Which speaker each channel is for.
struct ChannelLayout {
    int channels = 0;
    /// WAVE's bit for each speaker; 0 if they are not assigned.
    std::uint64_t speakers = 0;
    bool isAmbisonic = false;

    bool operator==(const ChannelLayout&) const = default;
};

inline constexpr std::string_view kFrontCover = "Cover (front)";

struct CoverPicture {
    std::string bytes;
    /// FFmpeg's id.
    int codec = 0;
    int width = 0;
    int height = 0;
    /// FFmpeg's name for its ID3 picture type.
    std::string role = std::string(kFrontCover);

    bool operator==(const CoverPicture&) const = default;
};

/// UTF-8, under FFmpeg's names in lower case: title, artist, comment and so on.
using Tags = std::map<std::string, std::string>;

/// What a file says of its sound.
struct Description {
    Tags tags = {};
    /// The front cover comes first, since many players show only one.
    std::vector<CoverPicture> covers = {};
    ChannelLayout layout = {};
    /// The contents of the bext and iXML chunks, or empty.
    std::string broadcast = {};
    std::string ixml = {};
    /// A WAV file's further chunks, tags included, which are passed on unread.
    std::vector<Chunk> otherChunks = {};
    /// The names of parts that no export can have: too large, or of a kind that is not written.
    std::vector<std::string> unreadParts = {};

    /// When the recording began, by its broadcast time stamp. None if that is missing or was never set.
    std::optional<double> secondsSinceMidnight(int sampleRate) const;
};

/// A recording's metadata, kept in step with the edits to its samples. Copies share the description.
struct Metadata {
    std::shared_ptr<const Description> source = std::make_shared<const Description>();
    /// In order of their starts.
    std::vector<Marker> markers = {};
    /// How much later the sound now starts than the source did.
    Frames startOffset = 0;
    /// Frames were removed or inserted, so positions in the source no longer hold.
    bool isRetimed = false;
    /// The sample rate over the source's.
    double rateRatio = 1;
    /// What the user has set, also in `source`. A video's own tags and covers are copied but for these.
    Tags editedTags = {};
    bool hasEditedCover = false;

    /// An empty value removes a tag.
    Metadata withTags(const Tags& changes) const;
    /// A picture with no bytes removes the front cover.
    Metadata withFrontCover(const CoverPicture& cover) const;
    Metadata resampled(int fromRate, int toRate) const;
    Metadata spliced(const Splice& splice) const;

    /// For `part` of a recording that is `frames` long.
    Metadata within(FrameRange part, Frames frames) const;

    /// The description to write into a file of `channels` channels. Its time references are moved by
    /// `startOffset`. It omits what no longer holds: figures of loudness, positions if `isRetimed`, and a
    /// layout or a track list for another number of channels.
    Description describing(int channels) const;

    /// Warnings about what describing() omits from bext and iXML.
    Messages outdatedParts(int channels) const;
};

} // namespace sordino
