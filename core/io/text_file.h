#pragma once

#include "core/base/system/staged_file.h"

namespace sordino {

/// The text as UTF-8 without a byte-order mark. A file with no such mark must be UTF-8. Throws an Error past
/// kMaxDocumentBytes.
std::string readTextFile(const std::filesystem::path& path);

/// Throws an Error past kMaxDocumentBytes, so that what is written can be read again.
void writeTextFile(const std::filesystem::path& path, std::string_view text, IfExists ifExists);

/// A label of unknown encoding: as it is if that is UTF-8, else as Windows-1252, which old recorders write.
std::string utf8From(std::string_view bytes);

/// At most `bytes` of it, and no part of a letter.
std::string_view shortenedUtf8(std::string_view text, std::size_t bytes);

/// Only the letters A to Z, whatever the locale.
std::string inLowerCase(std::string text);

} // namespace sordino
