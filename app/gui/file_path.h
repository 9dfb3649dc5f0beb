#pragma once

#include <QFile>

#include <filesystem>

namespace sordino {

inline std::filesystem::path nativePath(const QString& path)
{
    return QFile::encodeName(path).toStdString();
}

inline QString shownPath(const std::filesystem::path& path)
{
    return QFile::decodeName(path.c_str());
}

} // namespace sordino
