#pragma once

#include "core/audio/audio.h"
#include "core/audio/sample_format.h"

#include <filesystem>

namespace sordino::test {

/// A new folder that goes away with its contents.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }
    std::string operator/(const std::string& name) const { return path_.string() + '/' + name; }

    /// Sorted, hidden ones too.
    std::vector<std::string> names() const;

private:
    std::filesystem::path path_;
};

std::string bytesOf(const std::filesystem::path& path);
void writeBytes(const std::filesystem::path& path, const std::string& bytes);

/// These return `path`.
std::string saveWav(const std::string& path, const Audio& audio, SampleFormat format = SampleFormat::Float);
/// Straight through libsndfile, with its format flags, for files that Sordino would not write.
std::string saveWithSndfile(const std::string& path, const Audio& audio, int format);

Audio load(const std::filesystem::path& path);

} // namespace sordino::test
