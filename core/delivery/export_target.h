#pragma once

#include "core/delivery/deliver.h"
#include "core/delivery/split_files.h"
#include "core/delivery/unclipped_writer.h"

namespace sordino {

/// The file that holds `range` of a revision, with its metadata.
FilePart wholeFileFor(const Revision& revision, FrameRange range, const Delivery& delivery);

/// Throws an Error if the type would hold a picture that the sound no longer fits, or if the file is the
/// source and has other sound tracks that would be lost.
ExportTarget targetFor(const Revision& revision, const FilePart& part, const Delivery& delivery);

/// The frames `part` of a result, or of what it has removed, counted from that part's start.
SoundSource soundOf(const TreatedAudio& treated, FrameRange part, Product product = Product::Result);

} // namespace sordino
