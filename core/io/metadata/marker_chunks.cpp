#include "core/io/metadata/marker_chunks.h"

#include "core/io/text_file.h"
#include <bit>

namespace sordino {
namespace {

constexpr Frames kLastCuePosition = 0xFFFFFFFF;
constexpr std::size_t kCueBytes = 24;

std::string textUpToZero(std::string_view bytes)
{
    return utf8From(bytes.substr(0, bytes.find('\0')));
}

} // namespace

std::vector<Marker> markersFromCues(std::string_view cues, std::string_view labels)
{
    std::vector<Marker> markers;
    std::map<std::uint64_t, std::size_t> indexById;
    ByteReader table(cues);
    for (auto count = table.integer(4); count > 0 && table.remaining() >= kCueBytes; --count) {
        indexById[table.integer(4)] = markers.size();
        const std::uint64_t playPosition = table.integer(4);
        table.take(12);
        // Writers fill in one of the two positions, or both.
        const std::uint64_t sampleOffset = table.integer(4);
        const auto start = static_cast<Frames>(sampleOffset > 0 ? sampleOffset : playPosition);
        markers.push_back({{start, start}});
    }
    for (const Chunk& entry : chunksInList(labels)) {
        ByteReader fields(entry.content);
        const auto index = indexById.find(fields.integer(4));
        if (index == indexById.end()) {
            continue;
        }
        Marker& marker = markers[index->second];
        if (entry.id == "ltxt") {
            marker.range.end = marker.range.start + static_cast<Frames>(fields.integer(4));
        } else if (entry.id == "labl" || entry.id == "note") {
            (entry.id == "labl" ? marker.label : marker.note) = textUpToZero(fields.take(fields.remaining()));
        }
    }
    return markers;
}

std::vector<Chunk> cueChunksFor(const std::vector<Marker>& markers)
{
    std::string table;
    std::string list = "adtl";
    const auto addToList = [&](const std::string& id, const std::string& content) {
        list += Chunk{id, content}.framed(ChunkStyle::Riff);
    };
    for (const Marker& marker : markers) {
        if (marker.range.end > kLastCuePosition) {
            continue;
        }
        const std::string id = integerBytes(table.size() / kCueBytes + 1, 4);
        const std::string position = integerBytes(marker.range.start, 4);
        table.append(id).append(position).append("data").append(8, '\0').append(position);
        if (!marker.range.empty()) {
            addToList("ltxt", id + integerBytes(marker.range.length(), 4) + "rgn " + std::string(8, '\0'));
        }
        if (!marker.label.empty()) {
            addToList("labl", id + marker.label + '\0');
        }
        if (!marker.note.empty()) {
            addToList("note", id + marker.note + '\0');
        }
    }
    if (table.empty()) {
        return {};
    }
    return {{"cue ", integerBytes(table.size() / kCueBytes, 4) + table}, {"LIST", list}};
}

std::vector<Marker> markersFromAiff(std::string_view content)
{
    constexpr std::size_t kLeastMarkerBytes = 7;
    std::vector<Marker> markers;
    ByteReader table(content, ByteOrder::BigEndian);
    for (auto count = table.integer(2); count > 0 && table.remaining() >= kLeastMarkerBytes; --count) {
        table.take(2);
        const auto start = static_cast<Frames>(table.integer(4));
        const std::uint64_t length = table.integer(1);
        markers.push_back({{start, start}, textUpToZero(table.take(length))});
        table.take((length + 1) % 2);
    }
    return markers;
}

std::vector<Marker> markersFromCaf(std::string_view marks, std::string_view strings)
{
    constexpr std::size_t kIndexEntryBytes = 12;
    constexpr std::size_t kMarkerBytes = 28;
    constexpr std::size_t kLongestLabel = 1024;
    std::map<std::uint64_t, std::uint64_t> offsetById;
    ByteReader index(strings, ByteOrder::BigEndian);
    for (auto count = index.integer(4); count > 0 && index.remaining() >= kIndexEntryBytes; --count) {
        const std::uint64_t id = index.integer(4);
        offsetById[id] = index.integer(8);
    }
    const std::string_view texts = index.take(index.remaining());

    std::vector<Marker> markers;
    ByteReader table(marks, ByteOrder::BigEndian);
    table.take(4);
    for (auto count = table.integer(4); count > 0 && table.remaining() >= kMarkerBytes; --count) {
        // A type, a position, the id of its name, a timecode and a channel.
        table.take(4);
        const auto position = std::bit_cast<double>(table.integer(8));
        const auto name = offsetById.find(table.integer(4));
        table.take(12);
        if (position >= 0 && position <= static_cast<double>(kLastCuePosition)) {
            const bool isNamed = name != offsetById.end() && name->second < texts.size();
            const auto start = static_cast<Frames>(position);
            markers.push_back(
                {{start, start}, isNamed ? textUpToZero(texts.substr(name->second, kLongestLabel)) : ""});
        }
    }
    return markers;
}

Chunk aiffChunkFor(const std::vector<Marker>& markers)
{
    constexpr std::size_t kMostMarkers = 0x7FFF;
    constexpr std::size_t kLongestLabel = 255;
    const std::size_t count = std::min(markers.size(), kMostMarkers);
    std::string table = integerBytes(count, 2, ByteOrder::BigEndian);
    for (std::size_t index = 0; index < count; ++index) {
        const std::string_view label = shortenedUtf8(markers[index].label, kLongestLabel);
        table += integerBytes(index + 1, 2, ByteOrder::BigEndian);
        table += integerBytes(markers[index].range.start, 4, ByteOrder::BigEndian);
        table.append(integerBytes(label.size(), 1)).append(label).append((label.size() + 1) % 2, '\0');
    }
    return {"MARK", table};
}

} // namespace sordino
