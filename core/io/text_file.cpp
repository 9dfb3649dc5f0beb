#include "core/io/text_file.h"

#include "core/base/input_limits.h"
#include "core/base/message.h"
#include "core/base/system/input_file.h"

#include <iconv.h>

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

struct Converted {
    /// Up to the first byte that the encoding does not have.
    std::string text;
    bool isWhole;
};

Converted toUtf8(std::string bytes, const char* encoding)
{
    std::string text(3 * bytes.size(), '\0');
    char* source = bytes.data();
    char* target = text.data();
    std::size_t unread = bytes.size();
    std::size_t room = text.size();

    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw std::system_error(errno, std::generic_category(), encoding);
    }
    iconv(converter, &source, &unread, &target, &room);
    iconv_close(converter);
    text.resize(text.size() - room);
    return {text, unread == 0};
}

/// The encoding that the byte-order mark names. iconv reads the order of the bytes from the mark itself.
const char* markedEncodingOf(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return "UTF-32";
    }
    return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ? "UTF-16" : "UTF-8";
}

} // namespace

std::string readTextFile(const std::filesystem::path& path)
{
    const InputFile file(path);
    requireDocumentSize(path, file.size());
    const std::string bytes = file.bytes(0, file.size());
    const auto [text, isWhole] = toUtf8(bytes, markedEncodingOf(bytes));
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
    const Converted asItIs = toUtf8(std::string(bytes), "UTF-8");
    return asItIs.isWhole ? asItIs.text : toUtf8(std::string(bytes), "WINDOWS-1252//IGNORE").text;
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
