#pragma once

#include "core/io/decoder.h"

#include <memory>

namespace sordino {

class InputFile;

/// Decodes the main sound track of `file`, which must outlive the decoder. It never opens another file or
/// an address, whatever this one refers to. Throws an Error that names the cause.
std::unique_ptr<Decoder> makeFfmpegDecoder(const InputFile& file);

} // namespace sordino
