#pragma once

namespace sordino {

/// Has freed audio go back to the system. Call it before any thread starts.
void keepHeapsSmall();

} // namespace sordino
