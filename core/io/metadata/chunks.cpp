#include "core/io/metadata/chunks.h"

#include "core/base/system/input_file.h"

#include <algorithm>

namespace sordino {
namespace {

constexpr std::size_t kIdBytes = 4;

struct ChunkFraming {
    /// Wave64's ids are 16 bytes that begin with the letters of the RIFF id.
    std::int64_t nameBytes;
    std::int64_t sizeBytes;
    std::int64_t alignment;
    ByteOrder order;

    std::int64_t headerBytes() const { return nameBytes + sizeBytes; }
};

ChunkFraming framingOf(ChunkStyle style)
{
    if (style == ChunkStyle::Wave64) {
        return {16, 8, 8, ByteOrder::LittleEndian};
    }
    if (style == ChunkStyle::Caf) {
        return {4, 8, 1, ByteOrder::BigEndian};
    }
    return {4, 4, 2, style == ChunkStyle::Aiff ? ByteOrder::BigEndian : ByteOrder::LittleEndian};
}

/// Caps a size at far more than any file has, so that adding it to an offset cannot overflow.
std::int64_t boundedSize(std::uint64_t size)
{
    return static_cast<std::int64_t>(std::min(size, std::uint64_t{1} << 60));
}

/// A program that writes to a pipe states about the largest size that its field holds, signed or unsigned,
/// less some room for the header. SoX's for AIFF is a little lower.
bool meansUnknown(std::int64_t size, bool isWide)
{
    constexpr std::int64_t kHeaderRoom = 1 << 17;
    const auto isNear = [=](std::int64_t largest) { return std::abs(size - largest) < kHeaderRoom; };
    return isWide ? size >= std::int64_t{1} << 59
                  : isNear(0x7F000000) || isNear(0x7FFFFFFF) || isNear(0xFFFFFFFF);
}

} // namespace

std::string Chunk::framed(ChunkStyle style) const
{
    return id + integerBytes(content.size(), 4, framingOf(style).order) + content +
           std::string(content.size() % 2, '\0');
}

bool ChunkPlace::isPlausibleIn(const InputFile& file) const
{
    const auto isLetter = [](char each) { return each >= ' ' && each <= '~'; };
    return id.size() == kIdBytes && std::ranges::all_of(id, isLetter) && end() <= file.size();
}

std::optional<ChunkStyle> chunkStyleOf(const InputFile& file)
{
    const std::string id = file.bytes(0, kIdBytes);
    const std::string form = file.bytes(8, kIdBytes);
    if ((id == "RIFF" || id == "RF64" || id == "BW64") && form == "WAVE") {
        return ChunkStyle::Riff;
    }
    if (id == "FORM" && (form == "AIFF" || form == "AIFC")) {
        return ChunkStyle::Aiff;
    }
    if (id == "caff") {
        return ChunkStyle::Caf;
    }
    return id == "riff" ? std::optional(ChunkStyle::Wave64) : std::nullopt;
}

ChunkPlace chunkAt(const InputFile& file, ChunkStyle style, std::int64_t offset)
{
    const ChunkFraming framing = framingOf(style);
    const std::string header = offset < file.size() ? file.bytes(offset, framing.headerBytes()) : "";
    ByteReader fields(header, framing.order);
    const std::string id(fields.take(framing.nameBytes).substr(0, kIdBytes));
    const std::int64_t counted = style == ChunkStyle::Wave64 ? framing.headerBytes() : 0;
    const std::int64_t size = std::max(boundedSize(fields.integer(framing.sizeBytes)), counted) - counted;
    const std::int64_t start = offset + framing.headerBytes();
    return {id, start, size, start + (size + framing.alignment - 1) / framing.alignment * framing.alignment};
}

std::vector<ChunkPlace> chunksOf(const InputFile& file, ChunkStyle style)
{
    constexpr std::size_t kMostChunks = 1000;
    const ChunkFraming framing = framingOf(style);
    std::vector<ChunkPlace> places;
    constexpr std::int64_t kCafHeaderBytes = 8;
    ChunkPlace place = chunkAt(
        file, style, style == ChunkStyle::Caf ? kCafHeaderBytes : framing.headerBytes() + framing.nameBytes);
    // The name of the outermost chunk starts another file that was joined to this one.
    const std::string magic = file.bytes(0, kIdBytes);
    while (places.size() < kMostChunks && place.id != magic &&
           (place.holdsSound() || place.isPlausibleIn(file))) {
        if (place.holdsSound() && !places.empty() && places.front().id == "ds64") {
            place.size = boundedSize(ByteReader(file.bytes(places.front().start + 8, 8)).integer(8));
            place.next = place.end() + place.size % 2;
        }
        places.push_back(place);
        place = chunkAt(file, style, place.next);
        // Some writers leave out the padding byte.
        if (!place.holdsSound() && !place.isPlausibleIn(file)) {
            place = chunkAt(file, style, places.back().end());
        }
    }
    return places;
}

std::optional<ChunkPlace> soundChunkOf(const InputFile& file, ChunkStyle style)
{
    const std::vector<ChunkPlace> chunks = chunksOf(file, style);
    const auto sound = std::ranges::find_if(chunks, &ChunkPlace::holdsSound);
    if (sound == chunks.end()) {
        return std::nullopt;
    }
    const bool isWide = framingOf(style).sizeBytes == 8 || chunks.front().id == "ds64";
    return meansUnknown(sound->size, isWide) ? std::nullopt : std::optional(*sound);
}

std::vector<Chunk> chunksInList(std::string_view content)
{
    std::vector<Chunk> chunks;
    for (ByteReader list(content); list.remaining() >= 2 * kIdBytes;) {
        const std::string id(list.take(kIdBytes));
        const std::uint64_t size = list.integer(4);
        chunks.push_back({id, std::string(list.take(size))});
        list.take(size % 2);
    }
    return chunks;
}

} // namespace sordino
