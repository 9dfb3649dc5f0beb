#include "core/base/system/user_folder.h"

#include <unistd.h>

namespace sordino {
namespace {

/// In the folder that the environment's `variable` names, or else in the home folder. Empty with neither.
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

} // namespace

std::filesystem::path userConfigFolder()
{
    return userFolder("XDG_CONFIG_HOME", ".config");
}

std::filesystem::path userCacheFolder()
{
    const std::filesystem::path folder = userFolder("XDG_CACHE_HOME", ".cache");
    return folder.empty() ? "/var/tmp" : folder;
}

std::filesystem::path userStateFolder()
{
    const std::filesystem::path folder = userFolder("XDG_STATE_HOME", ".local/state");
    return folder.empty() ? "/var/tmp/sordino-" + std::to_string(getuid()) : folder.string();
}

} // namespace sordino
