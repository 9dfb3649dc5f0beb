#pragma once

#include <filesystem>
#include <span>

namespace sordino {

/// A kind of file that Sordino writes.
struct FileType {
    /// Without its dot, in lower case.
    std::string_view extension;
    std::string_view name;
    /// FFmpeg's names for the container, and for the sound's codec; "pcm" is whichever PCM codec has the
    /// sample format.
    const char* muxer;
    std::string_view codec;
    /// Whether a video's picture can be copied into it.
    bool holdsPicture = false;

    bool takesBitRate() const { return holdsPicture || (codec != "pcm" && codec != "flac"); }
    bool isWav() const { return name == "WAV"; }
};

/// Where several types share a name, the first has the usual extension.
std::span<const FileType> fileTypes();

/// By the extension, in any case; null if none has it. Standard output is WAV.
const FileType* fileTypeOf(const std::filesystem::path& path);

/// The same, but throws an Error that lists the extensions.
const FileType& requireFileType(const std::filesystem::path& path);

/// The writable type that is closest to the source's extension, or WAV if none is close.
const FileType& fileTypeNamedLike(const std::filesystem::path& source);

/// The extensions of the files that are read, for finding them in a folder. Reading goes by content.
std::span<const std::string_view> recordingExtensions();
bool hasRecordingExtension(const std::filesystem::path& path);

} // namespace sordino
