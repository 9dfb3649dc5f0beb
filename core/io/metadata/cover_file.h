#pragma once

#include "core/io/metadata/metadata.h"

#include <filesystem>

namespace sordino {

/// None unless `bytes` are a JPEG or PNG picture.
std::optional<CoverPicture> coverFrom(std::string bytes);

/// Throws an Error unless the file is such a picture, of at most kMaxCoverBytes.
CoverPicture loadCover(const std::filesystem::path& path);

/// Base64, as a project stores a cover.
std::string textOfCover(const CoverPicture& cover);
std::optional<CoverPicture> coverFromText(const std::string& text);

} // namespace sordino
