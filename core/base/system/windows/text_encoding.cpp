#include "core/base/system/text_encoding.h"

#include "core/base/system/windows/win32.h"

#include <algorithm>
#include <codecvt>
#include <cstring>

namespace sordino {
namespace {

/// Windows' own functions cannot say where a text goes wrong, and know no UTF-32. The standard library's can.
template <typename Unit, typename Codec>
DecodedText encodedWith(const Codec& codec, const std::basic_string<Unit>& units, bool isWhole)
{
    std::string text(4 * units.size(), '\0');
    std::mbstate_t state{};
    const Unit* read = nullptr;
    char* written = nullptr;
    codec.out(state, units.data(), units.data() + units.size(), read, text.data(), text.data() + text.size(),
              written);
    text.resize(written - text.data());
    return {text, isWhole && read == units.data() + units.size()};
}

template <typename Unit>
std::basic_string<Unit> unitsIn(std::string bytes)
{
    const bool isBigEndian = !bytes.starts_with('\xFF');
    std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
    for (std::size_t index = 0; isBigEndian && index < units.size(); ++index) {
        std::reverse(&bytes[index * sizeof(Unit)], &bytes[(index + 1) * sizeof(Unit)]);
    }
    std::memcpy(units.data(), bytes.data(), units.size() * sizeof(Unit));
    return units.erase(0, 1);
}

} // namespace

DecodedText decoded(std::string bytes, TextEncoding encoding)
{
    const auto size = static_cast<int>(bytes.size());
    const std::codecvt_utf8_utf16<char16_t> utf16;
    std::u16string units(bytes.size(), 0);
    switch (encoding) {
    case TextEncoding::Utf16:
        return encodedWith(utf16, unitsIn<char16_t>(bytes), size % 2 == 0);
    case TextEncoding::Utf32:
        return encodedWith(std::codecvt_utf8<char32_t>(), unitsIn<char32_t>(bytes), size % 4 == 0);
    case TextEncoding::Windows1252:
        units.resize(
            MultiByteToWideChar(1252, 0, bytes.data(), size, reinterpret_cast<wchar_t*>(units.data()), size));
        return encodedWith(utf16, units, true);
    case TextEncoding::Utf8:
        break;
    }
    std::mbstate_t state{};
    const int valid = utf16.length(state, bytes.data(), bytes.data() + size, bytes.size() + 1);
    return {bytes.substr(0, valid), valid == size};
}

} // namespace sordino
