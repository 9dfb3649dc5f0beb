#pragma once

#include "core/audio/frame_range.h"

#include <map>
#include <string>
#include <vector>

/// WAV, Wave64, AIFF, CAF and FLAC files can hold more sound than their header says. libsndfile and FFmpeg
/// would both leave that out without a word.
namespace sordino {

class InputFile;

/// Whether the sound goes on past the length in the header, as when the recorder died.
bool isUnfinished(const InputFile& file);

/// Bytes to read in place of the file's own, by their offset.
using BytePatches = std::map<std::int64_t, std::string>;

/// What makes the header of an unfinished file cover all of it. Empty for any other file.
BytePatches patchesToFinish(const InputFile& file);

/// The bytes of each file that was joined into this one, as `cat` does. Empty unless there are several. The
/// last may end past the end.
std::vector<IndexRange> joinedFilesIn(const InputFile& file);

} // namespace sordino
