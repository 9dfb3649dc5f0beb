#pragma once

#include <QFileInfo>

#include <filesystem>

namespace sordino {

inline std::filesystem::path nativePath(const QString& path)
{
    return path.toStdString();
}

inline QString shownPath(const std::filesystem::path& path)
{
    return QString::fromStdString(path.generic_string());
}

} // namespace sordino
