#pragma once

#include "core/base/system/file.h"

#include <windows.h>

namespace sordino {

/// The last error of this thread if a call has failed, and else none.
inline std::error_code win32ErrorIf(bool hasFailed)
{
    return {hasFailed ? static_cast<int>(GetLastError()) : 0, std::system_category()};
}

inline HANDLE win32HandleOf(const File& file)
{
    return reinterpret_cast<HANDLE>(file.handle()); // NOLINT(performance-no-int-to-ptr)
}

} // namespace sordino
