#include "core/io/damage/cut_off.h"

#include "core/base/system/input_file.h"
#include "core/io/damage/ogg_pages.h"
#include "core/io/metadata/chunks.h"
#include "core/io/video/quicktime_boxes.h"

#include "core/io/damage/stale_header.h"
#include <algorithm>
#include <bit>

namespace sordino {
namespace {

/// One of EBML's integers, whose leading zeros give its length (RFC 8794). None for "unknown".
std::optional<std::uint64_t> ebmlInteger(ByteReader& fields)
{
    const std::uint64_t first = fields.integer(1);
    const int more = std::min(std::countl_zero(static_cast<std::uint8_t>(first)), 7);
    const std::uint64_t unknown = (std::uint64_t{1} << 7 * (more + 1)) - 1;
    const std::uint64_t value = (first << 8 * more | fields.integer(more)) & unknown;
    return value != unknown ? std::optional(value) : std::nullopt;
}

/// Matroska is a header and a segment, each an element: an id, a size and a content. Written to a pipe, the
/// segment and its clusters have no size, and the elements inside them are followed to the last.
std::optional<std::uint64_t> matroskaBytes(const InputFile& file)
{
    constexpr std::string_view kSegment = "\x18\x53\x80\x67";
    constexpr int kLongestId = 4;
    constexpr std::size_t kLongestHeader = 12;
    std::int64_t offset = 0;
    while (offset < file.size()) {
        std::string header = file.bytes(offset, kLongestHeader);
        header.resize(kLongestHeader);
        const int idBytes = 1 + std::countl_zero(static_cast<std::uint8_t>(header.front()));
        if (idBytes > kLongestId) {
            return std::nullopt;
        }
        ByteReader fields(header, ByteOrder::BigEndian);
        const bool isSegment = fields.take(idBytes) == kSegment;
        const auto size = ebmlInteger(fields);
        offset += static_cast<std::int64_t>(kLongestHeader - fields.remaining() + size.value_or(0));
        if (isSegment && size) {
            break;
        }
    }
    return offset;
}

/// ASF's file properties have the size after two GUIDs and the object's own size.
std::optional<std::uint64_t> asfBytes(std::string_view start)
{
    const std::size_t properties = start.find("\xA1\xDC\xAB\x8C\x47\xA9\xCF\x11");
    ByteReader fields(start.substr(std::min(properties, start.size())));
    fields.take(40);
    const std::uint64_t size = fields.integer(8);
    return size > 0 ? std::optional(size) : std::nullopt;
}

/// Past a gigabyte, an AVI file goes on in further RIFF chunks. A recorder that dies leaves the last without
/// a size.
std::optional<std::uint64_t> aviBytes(const InputFile& file)
{
    ChunkPlace part = chunkAt(file, ChunkStyle::Riff, 0);
    while (part.size > 0 && file.bytes(part.next, 4) == "RIFF") {
        part = chunkAt(file, ChunkStyle::Riff, part.next);
    }
    return part.size > 0 && part.size != 0xFFFFFFFF ? std::optional<std::uint64_t>(part.end()) : std::nullopt;
}

std::optional<std::uint64_t> announcedBytes(const InputFile& file)
{
    constexpr std::size_t kHeaderBytes = 4096;
    const std::string start = file.bytes(0, kHeaderBytes);
    if (start.starts_with("\x1A\x45\xDF\xA3")) {
        return matroskaBytes(file);
    }
    if (start.starts_with("\x30\x26\xB2\x75")) {
        return asfBytes(start);
    }
    if (start.starts_with("RIFF") && file.bytes(8, 4) == "AVI ") {
        return aviBytes(file);
    }
    if (const std::vector<IndexRange> parts = joinedFilesIn(file); !parts.empty()) {
        return parts.back().end;
    }
    if (const auto style = chunkStyleOf(file)) {
        const auto sound = soundChunkOf(file, *style);
        return sound ? std::optional<std::uint64_t>(sound->end()) : std::nullopt;
    }
    const std::vector<BoxPlace> boxes = topBoxesOf(file);
    return !boxes.empty() ? std::optional<std::uint64_t>(boxes.back().bytes.end) : std::nullopt;
}

} // namespace

std::optional<bool> isCutOff(const InputFile& file)
{
    if (const OggLayout ogg = oggLayoutOf(file); !ogg.links.empty()) {
        return ogg.endsEarly;
    }
    const auto bytes = announcedBytes(file);
    return bytes ? std::optional(*bytes > static_cast<std::uint64_t>(file.size())) : std::nullopt;
}

} // namespace sordino
