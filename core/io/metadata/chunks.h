#pragma once

#include "core/io/metadata/bytes.h"

#include <optional>
#include <vector>

namespace sordino {

class InputFile;

/// How a family of files frames its chunks. Riff includes RF64.
enum class ChunkStyle { Riff, Wave64, Aiff, Caf };

/// A named part of a WAV or AIFF file.
struct Chunk {
    std::string id;
    std::string content;

    /// With its header and padding. Not for Wave64 and CAF, which are never written.
    std::string framed(ChunkStyle style) const;

    bool holdsTags() const
    {
        return id == "id3 " || id == "ID3 " || (id == "LIST" && content.starts_with("INFO"));
    }

    bool operator==(const Chunk&) const = default;
};

/// Where a chunk lies, as its header claims.
struct ChunkPlace {
    std::string id;
    /// The offset and size of its content, in bytes.
    std::int64_t start = 0;
    std::int64_t size = 0;
    /// The offset of the next chunk's header.
    std::int64_t next = 0;

    std::int64_t end() const { return start + size; }
    bool holdsSound() const { return id == "data" || id == "SSND"; }

    /// Whether the id is printable and the content ends inside the file. Samples misread as a header hardly
    /// ever pass both tests.
    bool isPlausibleIn(const InputFile& file) const;
};

/// None for a file that is not made of chunks.
std::optional<ChunkStyle> chunkStyleOf(const InputFile& file);

/// Whatever the bytes at `offset` say, taken as a header.
ChunkPlace chunkAt(const InputFile& file, ChunkStyle style, std::int64_t offset);

/// The file's chunks as far as they make sense. The sound's chunk is listed even if it overruns the file.
std::vector<ChunkPlace> chunksOf(const InputFile& file, ChunkStyle style);

/// The bytes of the sound's chunk before its samples: AIFF's offset and block size, or CAF's count of edits.
constexpr std::int64_t preambleBytesOf(ChunkStyle style)
{
    return style == ChunkStyle::Aiff ? 8 : style == ChunkStyle::Caf ? 4 : 0;
}

/// None if there is none, or if its writer streamed the file and left the size open.
std::optional<ChunkPlace> soundChunkOf(const InputFile& file, ChunkStyle style);

/// The chunks inside a RIFF list, without its leading type.
std::vector<Chunk> chunksInList(std::string_view content);

} // namespace sordino
