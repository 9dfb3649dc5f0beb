#pragma once

#include "core/base/input_limits.h"
#include "core/base/system/file.h"

#include <stop_token>

/// Decoders and encoders need to seek, so what comes from a pipe or goes into one waits in a file.
namespace sordino {

/// The paths that stand for the two. InputFile knows the first, and StagedFile the second.
inline constexpr std::string_view kStandardInput = "/dev/stdin";
inline constexpr std::string_view kStandardOutput = "/dev/stdout";

/// Reads standard input to its end, after which it is a regular file. Does nothing if it is one already.
/// Throws an Error if it is a terminal, or goes on past `mostBytes` or half of the disk's free room.
void spoolStandardInput(const std::stop_token& stop, std::int64_t mostBytes = kMaxPipeBytes);

/// Once it has been spooled.
File standardInputAsFile();

/// Sends all of a file. Throws an Error if the other end has gone.
void sendToStandardOutput(const File& file, const std::stop_token& stop);

} // namespace sordino
