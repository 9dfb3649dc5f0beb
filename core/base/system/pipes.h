#pragma once

#include "core/base/system/file.h"

#include <stop_token>

namespace sordino {

// Each system's part of standard_streams.h.

enum class StreamKind { RegularFile, Terminal, Pipe };

StreamKind kindOfStandardInput();
void replaceStandardInput(File file);

// The other end of a pipe may take for ever, so these two throw Cancelled when they are asked to stop.

/// Returns how many bytes came: 0 at the end, or with an error.
std::size_t readStandardInput(std::span<char> bytes, const std::stop_token& stop, std::error_code& error);
std::error_code writeStandardOutput(std::string_view bytes, const std::stop_token& stop);

} // namespace sordino
