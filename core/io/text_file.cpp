#include "core/io/text_file.h"

#include "core/input_limits.h"
#include "core/io/input_file.h"
#include "core/message.h"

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

std::string readBytes(const std::filesystem::path& path)
{
    const InputFile file(path);
    requireDocumentSize(path, file.size());
    std::string bytes(file.size(), '\0');
    bytes.resize(file.read(0, bytes));
    return bytes;
}

/// From the byte-order mark, or else from the zeros beside the first character.
const char* encodingOf(std::string_view bytes)
{
    if (bytes.size() < 4) {
        return "UTF-8";
    }
    if (bytes.starts_with("\0\0"sv)) {
        return "UTF-32BE";
    }
    if (bytes.starts_with("\xFF\xFE") || bytes[1] == 0) {
        return bytes.substr(2, 2) == "\0\0"sv ? "UTF-32LE" : "UTF-16LE";
    }
    return bytes.starts_with("\xFE\xFF") || bytes[0] == 0 ? "UTF-16BE" : "UTF-8";
}

} // namespace

std::string readTextFile(const std::filesystem::path& path)
{
    std::string bytes = readBytes(path);
    std::string text(2 * bytes.size(), '\0');
    char* source = bytes.data();
    char* target = text.data();
    std::size_t unread = bytes.size();
    std::size_t room = text.size();

    iconv_t converter = iconv_open("UTF-8", encodingOf(bytes));
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw Error(MessageId::FileUnreadable, {path.string(), systemReason(errno)});
    }
    iconv(converter, &source, &unread, &target, &room);
    iconv_close(converter);
    text.resize(text.size() - room);
    if (unread > 0) {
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

} // namespace sordino
