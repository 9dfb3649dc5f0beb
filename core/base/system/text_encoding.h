#pragma once

#include <string>

namespace sordino {

/// The two wide ones start with a byte-order mark.
enum class TextEncoding { Utf8, Utf16, Utf32, Windows1252 };

struct DecodedText {
    /// UTF-8, up to the first byte that the encoding does not have. Windows-1252 goes on past those.
    std::string text;
    bool isWhole;
};

DecodedText decoded(std::string bytes, TextEncoding encoding);

} // namespace sordino
