#pragma once

#include "core/io/metadata/metadata.h"

namespace sordino {

class InputFile;

/// Adds what the chunks of a WAV, Wave64, AIFF or CAF file say. Any other file adds nothing.
void readChunkMetadata(const InputFile& file, Description& description, std::vector<Marker>& markers);

/// The metadata chunks to write into a WAV file. The encoder itself writes the channel layout and bext.
std::vector<Chunk> wavChunksFor(const Metadata& metadata, int channels);

} // namespace sordino
