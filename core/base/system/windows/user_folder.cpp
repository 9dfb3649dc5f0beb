#include "core/base/system/user_folder.h"

#include <cstdlib>

namespace sordino {
namespace {

/// Empty if the variable is not set.
std::filesystem::path inFolderNamedBy(const wchar_t* variable)
{
    const wchar_t* const folder = _wgetenv(variable);
    return folder != nullptr ? std::filesystem::path(folder) / "sordino" : std::filesystem::path();
}

std::filesystem::path localFolder()
{
    const std::filesystem::path folder = inFolderNamedBy(L"LOCALAPPDATA");
    return folder.empty() ? std::filesystem::temp_directory_path() / "sordino" : folder;
}

} // namespace

std::filesystem::path userConfigFolder()
{
    return inFolderNamedBy(L"APPDATA");
}

std::filesystem::path userCacheFolder()
{
    return localFolder() / "cache";
}

std::filesystem::path userStateFolder()
{
    return localFolder() / "state";
}

} // namespace sordino
