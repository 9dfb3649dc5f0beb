#include "core/base/system/user_folder.h"

#include "core/base/system/windows/win32.h"

#include <shlobj.h>

namespace sordino {
namespace {

/// Empty if the user has no such folder.
std::filesystem::path inKnownFolder(const KNOWNFOLDERID& id)
{
    wchar_t* found = nullptr;
    const bool isKnown = SUCCEEDED(SHGetKnownFolderPath(id, 0, nullptr, &found));
    const std::filesystem::path folder =
        isKnown ? std::filesystem::path(found) / "sordino" : std::filesystem::path();
    CoTaskMemFree(found);
    return folder;
}

std::filesystem::path localFolder()
{
    const std::filesystem::path folder = inKnownFolder(FOLDERID_LocalAppData);
    return folder.empty() ? std::filesystem::temp_directory_path() / "sordino" : folder;
}

} // namespace

std::filesystem::path userConfigFolder()
{
    return inKnownFolder(FOLDERID_RoamingAppData);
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
