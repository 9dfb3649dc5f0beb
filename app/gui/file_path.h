#pragma once

#include <QFile>

#include <filesystem>

namespace sordino {

inline std::filesystem::path nativePath(const QString& path)
{
    return QFile::encodeName(path).toStdString();
}

} // namespace sordino
