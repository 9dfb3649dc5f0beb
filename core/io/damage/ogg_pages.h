#pragma once

#include "core/audio/frame_range.h"

#include <vector>

namespace sordino {

class InputFile;

/// What the headers of an Ogg file's pages tell (RFC 3533).
struct OggLayout {
    /// The bytes of each link. A chained file is several complete streams, one after another.
    std::vector<IndexRange> links;
    /// Inside a page, or after one that does not end its stream.
    bool endsEarly = false;
};

/// No links for a file of another kind.
OggLayout oggLayoutOf(const InputFile& file);

} // namespace sordino
