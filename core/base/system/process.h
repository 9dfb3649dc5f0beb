#pragma once

namespace sordino {

/// Has freed audio go back to the system. Call it before any thread starts.
void keepHeapsSmall();

/// A file that outgrows the user's size limit then fails like a full disk, instead of ending the process.
void surviveFileSizeLimit();

/// Lets the window and playback go first. It affects the calling thread, and those that it starts.
void lowerThreadPriority();

/// The most threads that are worth starting, and that the user's limit on memory has room for.
int mostThreads();

bool standardOutputIsTerminal();
bool standardErrorIsTerminal();

} // namespace sordino
