#pragma once

namespace sordino {

/// A note goes away by itself. A result is good news that stays until it has been read.
enum class Severity { Note, Result, Warning, Error };

} // namespace sordino
