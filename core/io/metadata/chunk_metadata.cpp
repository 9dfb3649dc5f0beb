#include "core/io/metadata/chunk_metadata.h"

#include "core/base/input_limits.h"
#include "core/base/system/input_file.h"
#include "core/io/metadata/marker_chunks.h"

#include <array>

namespace sordino {
namespace {

/// Padding, and what describes the samples as they were: their format, peaks, pictures and checksums.
bool isOutdatedByWriting(std::string_view id)
{
    constexpr std::array<std::string_view, 18> kIds{"fmt ", "fact", "ds64", "JUNK", "junk", "PAD ",
                                                    "FLLR", "filr", "Fake", "PEAK", "levl", "ovwf",
                                                    "elm1", "elmo", "minf", "DGDA", "MD5 ", "LGWV"};
    return std::ranges::find(kIds, id) != kIds.end();
}

ChannelLayout layoutFromFormat(std::string_view content)
{
    constexpr std::uint64_t kExtensible = 0xFFFE;
    constexpr std::uint64_t kAmbisonicGuidPart = 0x11D30721;
    ByteReader fields(content);
    const bool extensible = fields.integer(2) == kExtensible;
    ChannelLayout layout{static_cast<int>(fields.integer(2))};
    if (extensible) {
        fields.take(16);
        layout.speakers = fields.integer(4);
        fields.take(4);
        layout.isAmbisonic = fields.integer(4) == kAmbisonicGuidPart;
    }
    return layout;
}

/// The chunks of AIFF, CAF and Wave64 files that the decoders read.
bool isReadElsewhere(std::string_view id)
{
    constexpr std::array<std::string_view, 19> kIds{"COMM", "FVER", "CHAN", "NAME", "AUTH", "(c) ", "ANNO",
                                                    "ID3 ", "wave", "id3 ", "desc", "chan", "info", "kuki",
                                                    "pakt", "free", "peak", "list", "LIST"};
    return std::ranges::find(kIds, id) != kIds.end();
}

/// Every chunk but the sound's. One that would take the total past kMaxMetadataBytes is named in `unread`.
std::vector<Chunk> smallChunksOf(const InputFile& file, ChunkStyle style, std::vector<std::string>& unread)
{
    std::vector<Chunk> chunks;
    std::int64_t room = kMaxMetadataBytes;
    for (const ChunkPlace& place : chunksOf(file, style)) {
        if (place.holdsSound() || (isOutdatedByWriting(place.id) && place.id != "fmt ")) {
            continue;
        }
        if (place.size <= room) {
            room -= place.size;
            chunks.push_back({place.id, file.bytes(place.start, place.size)});
        } else {
            unread.push_back(place.id);
        }
    }
    return chunks;
}

std::string infoListFor(const std::map<std::string, std::string>& tags)
{
    constexpr std::array<std::pair<const char*, const char*>, 10> kIdsByName{{{"title", "INAM"},
                                                                              {"artist", "IART"},
                                                                              {"album", "IPRD"},
                                                                              {"track", "IPRT"},
                                                                              {"date", "ICRD"},
                                                                              {"genre", "IGNR"},
                                                                              {"comment", "ICMT"},
                                                                              {"copyright", "ICOP"},
                                                                              {"language", "ILNG"},
                                                                              {"encoded_by", "ITCH"}}};
    std::string list;
    for (const auto& [name, id] : kIdsByName) {
        if (const auto tag = tags.find(name); tag != tags.end()) {
            list += Chunk{id, tag->second + '\0'}.framed(ChunkStyle::Riff);
        }
    }
    return list;
}

} // namespace

void readChunkMetadata(const InputFile& file, Description& description, std::vector<Marker>& markers)
{
    const auto style = chunkStyleOf(file);
    if (!style) {
        return;
    }
    std::string cues;
    std::string labels;
    std::map<std::string, std::string> cafChunks;
    for (Chunk& chunk : smallChunksOf(file, *style, description.unreadParts)) {
        if (chunk.id == "bext") {
            description.broadcast = std::move(chunk.content);
        } else if (chunk.id == "iXML") {
            description.ixml = std::move(chunk.content);
        } else if (chunk.id == "MARK") {
            markers = markersFromAiff(chunk.content);
        } else if (chunk.id == "fmt ") {
            description.layout = layoutFromFormat(chunk.content);
        } else if (chunk.id == "cue ") {
            cues = std::move(chunk.content);
        } else if ((chunk.id == "LIST" || chunk.id == "list") && chunk.content.starts_with("adtl")) {
            labels += chunk.content.substr(4);
        } else if (style == ChunkStyle::Riff) {
            description.otherChunks.push_back(std::move(chunk));
        } else if (style == ChunkStyle::Caf && (chunk.id == "mark" || chunk.id == "strg")) {
            cafChunks[chunk.id] = std::move(chunk.content);
        } else if (!isReadElsewhere(chunk.id)) {
            description.unreadParts.push_back(chunk.id == "INST" ? "INST (loops)" : chunk.id);
        }
    }
    if (cafChunks.contains("mark")) {
        markers = markersFromCaf(cafChunks["mark"], cafChunks["strg"]);
    }
    if (!cues.empty()) {
        markers = markersFromCues(cues, labels);
    }
}

std::vector<Chunk> wavChunksFor(const Metadata& metadata, int channels)
{
    const Description description = metadata.describing(channels);
    std::vector<Chunk> chunks = cueChunksFor(metadata.markers);
    if (!description.ixml.empty()) {
        chunks.push_back({"iXML", description.ixml});
    }
    // If the source was a WAV file, its tags are already in the chunks that are passed on, until they are
    // edited.
    const bool isEdited = !metadata.editedTags.empty() || metadata.hasEditedCover;
    const bool tagged = (!description.broadcast.empty() && !isEdited) ||
                        std::ranges::any_of(description.otherChunks, &Chunk::holdsTags);
    if (const std::string list = infoListFor(description.tags); !tagged && !list.empty()) {
        chunks.push_back({"LIST", "INFO" + list});
    }
    chunks.insert(chunks.end(), description.otherChunks.begin(), description.otherChunks.end());
    return chunks;
}

} // namespace sordino
