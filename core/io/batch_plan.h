#pragma once

#include "core/io/file_type.h"

#include <vector>

namespace sordino {

struct BatchInput {
    std::filesystem::path path;
    /// Its folder, relative to the folder that was given. Its result goes into the same subfolder of the
    /// output.
    std::filesystem::path subfolder = {};

    bool operator==(const BatchInput&) const = default;
};

/// The files with a recording's extension in a folder and its subfolders, sorted by path. Hidden ones and the
/// folder `results` are skipped. A path that is not a folder is returned as it is. A subfolder that cannot be
/// read is listed like a file, so that opening it fails alone and says why. Throws an Error for a folder with
/// no recordings.
std::vector<BatchInput> recordingsIn(const std::filesystem::path& path,
                                     const std::filesystem::path& results = {});

/// The path in `folder` for each input's result: the input's name, with the extension of `type`, or of
/// fileTypeLike() if that is null. Names that would collide are numbered, also if they differ only in case,
/// and no result overwrites another input.
std::vector<std::filesystem::path> batchTargets(const std::vector<BatchInput>& inputs,
                                                const std::filesystem::path& folder, const FileType* type);

/// For a result that is split into several files: a/b.wav becomes a/b/b.wav.
inline std::filesystem::path inFolderOfItsName(const std::filesystem::path& target)
{
    return target.parent_path() / target.stem() / target.filename();
}

} // namespace sordino
