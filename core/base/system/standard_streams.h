#pragma once

#include "core/base/input_limits.h"

#include <filesystem>
#include <stop_token>

/// Decoders and encoders need to seek, so what comes from a pipe or goes into one waits in a nameless file.
namespace sordino {

/// The paths that stand for the two. StagedFile knows the second.
inline constexpr std::string_view kStandardInput = "/dev/stdin";
inline constexpr std::string_view kStandardOutput = "/dev/stdout";

/// Reads standard input to its end, after which it is a regular file. Does nothing if it is one already.
/// Throws an Error if it is a terminal, or goes on past `mostBytes` or half of the disk's free room.
void spoolStandardInput(const std::stop_token& stop, std::int64_t mostBytes = kMaxPipeBytes);

/// Returns the descriptor of a nameless file to write into.
int stageStandardOutput();

/// Sends all of that file. Throws an Error if the other end has gone.
void sendToStandardOutput(int descriptor, const std::stop_token& stop);

} // namespace sordino
