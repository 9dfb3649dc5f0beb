#pragma once

#include <string>
#include <vector>

namespace sordino {

/// The arguments of main() as a Unix shell would hand them over: in UTF-8, with wildcards expanded.
std::vector<std::string> commandLineOf(int argc, const char* const* argv);

/// Has the terminal take UTF-8 and escape codes, and lines go out as they are written, until the program
/// exits.
void useTerminalAsOnUnix();

/// Has freed audio go back to the system. Call it before any other thread allocates.
/// A larger buffer than `largestReusedBytes` goes back to the system at once, which saves memory and costs
/// time.
void keepHeapsSmall(int largestReusedBytes);

/// Drafts must be quick, and work in buffers of many seconds.
inline constexpr int kLargestReusedInWindow = 16 << 20;

/// A file that outgrows the user's size limit then fails like a full disk, instead of ending the process.
void surviveFileSizeLimit();

/// Lets the window and playback go first. It affects the calling thread, and on Linux those that it starts.
void lowerThreadPriority();

/// The most threads that are worth starting, and that the user's limit on memory has room for.
int mostThreads();

bool standardOutputIsTerminal();
bool standardErrorIsTerminal();

} // namespace sordino
