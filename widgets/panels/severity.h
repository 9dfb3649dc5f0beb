#pragma once

namespace sordino {

enum class Severity { Note, Warning, Error };

} // namespace sordino
