#include "core/io/file_type.h"

#include "core/base/message.h"
#include "core/base/system/standard_streams.h"
#include "core/io/text_file.h"

#include <algorithm>
#include <array>
#include <utility>

namespace sordino {
namespace {

constexpr auto kFileTypes = std::to_array<FileType>({{"wav", "WAV", "wav", "pcm"},
                                                     {"bwf", "WAV", "wav", "pcm"},
                                                     {"rf64", "WAV", "wav", "pcm"},
                                                     {"flac", "FLAC", "flac", "flac"},
                                                     {"aiff", "AIFF", "aiff", "pcm"},
                                                     {"aif", "AIFF", "aiff", "pcm"},
                                                     {"ogg", "Ogg", "ogg", "vorbis"},
                                                     {"oga", "Ogg", "ogg", "vorbis"},
                                                     {"opus", "Opus", "opus", "opus"},
                                                     {"mp3", "MP3", "mp3", "mp3"},
                                                     {"m4a", "M4A", "ipod", "aac"},
                                                     {"mp4", "MP4", "mp4", "aac", true},
                                                     {"m4v", "MP4", "mp4", "aac", true},
                                                     {"mov", "MOV", "mov", "aac", true},
                                                     {"mkv", "MKV", "matroska", "flac", true},
                                                     {"webm", "WebM", "webm", "opus", true}});

constexpr auto kRecordingExtensions = std::to_array<std::string_view>(
    {"wav", "bwf", "rf64", "w64",  "aif", "aiff", "aifc", "caf", "au",  "snd", "flac", "wv",  "ape",
     "tta", "ogg", "oga",  "opus", "spx", "mp2",  "mp3",  "mpc", "m4a", "m4b", "aac",  "ac3", "eac3",
     "ec3", "dts", "amr",  "wma",  "mka", "webm", "mp4",  "m4v", "mov", "mkv", "3gp",  "3g2", "avi",
     "ts",  "mts", "m2ts", "m2t",  "mpg", "mpeg", "vob",  "wmv", "asf", "flv", "f4v",  "ogv", "mxf"});

std::string extensionOf(const std::filesystem::path& path)
{
    return path.has_extension() ? inLowerCase(path.extension().string().substr(1)) : "";
}

} // namespace

std::span<const FileType> fileTypes()
{
    return kFileTypes;
}

const FileType* fileTypeOf(const std::filesystem::path& path)
{
    if (path == kStandardOutput) {
        return kFileTypes.data();
    }
    const auto* const found = std::ranges::find(kFileTypes, extensionOf(path), &FileType::extension);
    return found != kFileTypes.end() ? found : nullptr;
}

const FileType& requireFileType(const std::filesystem::path& path)
{
    if (const FileType* const type = fileTypeOf(path)) {
        return *type;
    }
    std::string extensions;
    std::string_view lastName;
    for (const FileType& type : kFileTypes) {
        if (std::exchange(lastName, type.name) != type.name) {
            extensions += (extensions.empty() ? "." : ", .") + std::string(type.extension);
        }
    }
    throw Error(MessageId::UnknownFileType, {path.string(), extensions});
}

const FileType& fileTypeNamedLike(const std::filesystem::path& source)
{
    constexpr std::array<std::pair<std::string_view, const char*>, 8> kRelatives{{{"aifc", "a.aiff"},
                                                                                  {"aac", "a.m4a"},
                                                                                  {"m4b", "a.m4a"},
                                                                                  {"3gp", "a.mp4"},
                                                                                  {"avi", "a.mkv"},
                                                                                  {"ts", "a.mkv"},
                                                                                  {"mts", "a.mkv"},
                                                                                  {"m2ts", "a.mkv"}}};
    for (const auto& [extension, relative] : kRelatives) {
        if (extension == extensionOf(source)) {
            return *fileTypeOf(relative);
        }
    }
    const FileType* const own = fileTypeOf(source);
    return own != nullptr ? *own : kFileTypes.front();
}

std::span<const std::string_view> recordingExtensions()
{
    return kRecordingExtensions;
}

bool hasRecordingExtension(const std::filesystem::path& path)
{
    return std::ranges::count(kRecordingExtensions, extensionOf(path)) > 0;
}

} // namespace sordino
