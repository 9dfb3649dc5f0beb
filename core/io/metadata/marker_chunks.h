#pragma once

#include "core/io/metadata/metadata.h"

namespace sordino {

/// From the contents of a WAV file's cue chunk, and of its adtl list after the type.
std::vector<Marker> markersFromCues(std::string_view cues, std::string_view labels);

/// A cue chunk and an adtl list. Markers past the 32 bits that these can count are left out.
std::vector<Chunk> cueChunksFor(const std::vector<Marker>& markers);

/// From the content of an AIFF file's MARK chunk.
std::vector<Marker> markersFromAiff(std::string_view content);
Chunk aiffChunkFor(const std::vector<Marker>& markers);

/// From the contents of a CAF file's mark and strg chunks.
std::vector<Marker> markersFromCaf(std::string_view marks, std::string_view strings);

} // namespace sordino
