#include "core/io/damage/stale_header.h"

#include "core/base/system/input_file.h"
#include "core/io/metadata/chunks.h"

#include <array>

namespace sordino {
namespace {

/// The sound's chunk, if the file goes on after it with anything but chunks and tags.
std::optional<ChunkPlace> outgrownSoundChunk(const InputFile& file, ChunkStyle style)
{
    const std::vector<ChunkPlace> chunks = chunksOf(file, style);
    if (chunks.empty() || !chunks.back().holdsSound()) {
        return std::nullopt;
    }
    const ChunkPlace& sound = chunks.back();
    // In a finished file, the outermost chunk covers whatever follows the sound. CAF has none, and RF64
    // states its size elsewhere.
    const ChunkPlace whole = chunkAt(file, style, 0);
    const bool isCounted = sound.size > preambleBytesOf(style) && whole.next >= file.size() &&
                           (whole.id == "RIFF" || whole.id == "FORM" || whole.id == "riff");
    // Taggers append their data without updating that size.
    const ChunkPlace next = chunkAt(file, style, sound.next);
    constexpr std::array<std::string_view, 8> kTags{"ID3",  "TAG",  "APET", "id3 ",
                                                    "LIST", "bext", "cue ", "iXML"};
    const bool isTag =
        std::ranges::any_of(kTags, [&](std::string_view tag) { return next.id.starts_with(tag); });
    return next.start < file.size() && !isCounted && !isTag && joinedFilesIn(file).empty()
               ? std::optional(sound)
               : std::nullopt;
}

/// CAF and FLAC state no size of the whole, but their first eight bytes are the same in every file, and too
/// many to come up by chance.
std::vector<IndexRange> partsWithTheSameStart(const InputFile& file)
{
    const std::string start = file.bytes(0, 8);
    std::vector<IndexRange> parts;
    for (std::int64_t offset = 0; offset < file.size(); offset = parts.back().end) {
        parts.push_back({offset, file.find(start, offset + 1)});
    }
    return parts.size() > 1 ? parts : std::vector<IndexRange>();
}

} // namespace

bool isUnfinished(const InputFile& file)
{
    const auto style = chunkStyleOf(file);
    return style && outgrownSoundChunk(file, *style);
}

BytePatches patchesToFinish(const InputFile& file)
{
    const auto style = chunkStyleOf(file);
    const auto sound = style ? outgrownSoundChunk(file, *style) : std::nullopt;
    if (!sound) {
        return {};
    }
    const std::int64_t size = file.size() - sound->start;
    switch (*style) {
    case ChunkStyle::Aiff: {
        const auto field = [](std::int64_t value) {
            return integerBytes(std::min<std::int64_t>(value, 0xFFFFFFFE), 4, ByteOrder::BigEndian);
        };
        return {{4, field(file.size() - 8)}, {sound->start - 4, field(size)}};
    }
    case ChunkStyle::Caf:
        return {{sound->start - 8, integerBytes(size, 8, ByteOrder::BigEndian)}};
    case ChunkStyle::Wave64:
        // Its sizes count the 24 bytes of the chunk's header.
        return {{16, integerBytes(file.size(), 8)}, {sound->start - 8, integerBytes(size + 24, 8)}};
    case ChunkStyle::Riff:
        break;
    }
    // The size may not fit a WAV header, so FFmpeg is told to ignore that instead.
    return {};
}

std::vector<IndexRange> joinedFilesIn(const InputFile& file)
{
    const auto style = chunkStyleOf(file);
    if (!style) {
        return file.bytes(0, 4) == "fLaC" ? partsWithTheSameStart(file) : std::vector<IndexRange>();
    }
    if (style == ChunkStyle::Caf) {
        const std::vector<ChunkPlace> chunks = chunksOf(file, *style);
        return !chunks.empty() && chunks.back().end() < file.size() ? partsWithTheSameStart(file)
                                                                    : std::vector<IndexRange>();
    }
    const std::string magic = file.bytes(0, 4);
    std::vector<IndexRange> parts;
    for (std::int64_t offset = 0; offset < file.size() && file.bytes(offset, 4) == magic;) {
        const ChunkPlace whole = chunkAt(file, *style, offset);
        parts.push_back({offset, whole.end()});
        // Some writers leave out the padding byte.
        offset = whole.end() < file.size() && file.bytes(whole.end(), 4) == magic ? whole.end() : whole.next;
    }
    return parts.size() > 1 ? parts : std::vector<IndexRange>();
}

} // namespace sordino
