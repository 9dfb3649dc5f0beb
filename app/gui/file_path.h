#pragma once

#include <QDir>
#include <QFileInfo>

#include <filesystem>

namespace sordino {

inline std::filesystem::path nativePath(const QString& path)
{
    return std::filesystem::path(path.toStdString()).make_preferred();
}

inline QString shownPath(const std::filesystem::path& path)
{
    return QString::fromStdString(path.generic_string());
}

} // namespace sordino
