#include "core/base/file_name.h"

#include <random>
#include <set>

namespace sordino {

bool isDeviceName(std::string_view name)
{
    std::string stem(name.substr(0, name.find('.')));
    stem.erase(stem.find_last_not_of(' ') + 1);
    for (char& letter : stem) {
        letter = letter >= '1' && letter <= '9'   ? '#'
                 : letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a')
                                                  : letter;
    }
    return std::set<std::string_view>{"con", "prn", "aux", "nul", "com#", "lpt#"}.contains(stem);
}

std::string uniqueName(std::string_view prefix)
{
    std::random_device random;
    return std::string(prefix).append(std::to_string(std::uniform_int_distribution<std::uint64_t>()(random)));
}

} // namespace sordino
