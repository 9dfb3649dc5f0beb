#include "core/io/user_folder.h"

namespace sordino {

std::filesystem::path userFolder(const char* variable, std::string_view usualName)
{
    const auto folderIn = [](const char* name) {
        // NOLINTNEXTLINE(concurrency-mt-unsafe): nothing here sets the environment
        const char* const value = std::getenv(name);
        return std::filesystem::path(value != nullptr ? value : "");
    };
    if (const auto chosen = folderIn(variable); chosen.is_absolute()) {
        return chosen / "sordino";
    }
    const auto home = folderIn("HOME");
    return home.is_absolute() ? home / usualName / "sordino" : "";
}

} // namespace sordino
