#include "core/io/text_file.h"

#include "core/base/input_limits.h"
#include "core/base/message.h"
#include "core/base/system/input_file.h"
#include "core/base/system/text_encoding.h"

#include <algorithm>
#include <memory>

namespace sordino {
namespace {

using namespace std::string_view_literals;

void requireDocumentSize(const std::filesystem::path& path, std::uintmax_t bytes)
{
    if (bytes > kMaxDocumentBytes) {
        throw Error(MessageId::DocumentTooLarge, {path.string(), std::to_string(kMaxDocumentBytes >> 20)});
    }
}

/// The encoding that the byte-order mark names.
TextEncoding markedEncodingOf(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return TextEncoding::Utf32;
    }
    return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ? TextEncoding::Utf16
                                                                          : TextEncoding::Utf8;
}

} // namespace

std::string readTextFile(const std::filesystem::path& path)
{
    const InputFile file(path);
    requireDocumentSize(path, file.size());
    const std::string bytes = file.bytes(0, file.size());
    const auto [text, isWhole] = decoded(bytes, markedEncodingOf(bytes));
    if (!isWhole) {
        throw Error(MessageId::NotUnicode,
                    {path.string(), std::to_string(std::ranges::count(text, '\n') + 1)});
    }

    constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
    return text.starts_with(kByteOrderMark) ? text.substr(kByteOrderMark.size()) : text;
}

void writeTextFile(const std::filesystem::path& path, std::string_view text, IfExists ifExists)
{
    requireDocumentSize(path, text.size());
    writeFile(path, text, ifExists);
}

std::string utf8From(std::string_view bytes)
{
    const DecodedText asItIs = decoded(std::string(bytes), TextEncoding::Utf8);
    return asItIs.isWhole ? asItIs.text : decoded(std::string(bytes), TextEncoding::Windows1252).text;
}

std::string_view shortenedUtf8(std::string_view text, std::size_t bytes)
{
    while (bytes > 0 && bytes < text.size() && (text[bytes] & 0xC0) == 0x80) {
        --bytes;
    }
    return text.substr(0, bytes);
}

std::string inLowerCase(std::string text)
{
    for (char& letter : text) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return text;
}

} // namespace sordino
