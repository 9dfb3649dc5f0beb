#include "core/base/system/text_encoding.h"

#include <iconv.h>

#include <array>
#include <system_error>

namespace sordino {

DecodedText decoded(std::string bytes, TextEncoding encoding)
{
    // In the order of TextEncoding.
    const char* const name = std::array{"UTF-8", "UTF-16", "UTF-32", "WINDOWS-1252//IGNORE"}.at(
        static_cast<std::size_t>(encoding));
    std::string text(3 * bytes.size(), '\0');
    char* source = bytes.data();
    char* target = text.data();
    std::size_t unread = bytes.size();
    std::size_t room = text.size();

    iconv_t converter = iconv_open("UTF-8", name);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw std::system_error(errno, std::generic_category(), name);
    }
    iconv(converter, &source, &unread, &target, &room);
    iconv_close(converter);
    text.resize(text.size() - room);
    return {text, unread == 0};
}

} // namespace sordino
