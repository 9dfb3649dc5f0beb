#pragma once

#include "core/audio/audio_buffer.h"
#include "core/audio/sample_format.h"
#include "core/message.h"

#include <filesystem>
#include <memory>

struct sf_private_tag;

namespace sordino {

struct FileInfo {
    int sampleRate = 0;
    int channels = 0;
    /// What the header announces, or 0 if it does not say. The file may hold less.
    Frames frames = 0;
    /// The WAV format that loses nothing of this file; 24-bit for compressed ones.
    SampleFormat format = SampleFormat::Pcm16;
    std::string container;
    std::string encoding;
};

/// Decodes a file from start to end. The format is told from the content, not from the name.
class AudioReader {
public:
    /// Throws an Error that names the cause if the file cannot be read or is past the limits.
    explicit AudioReader(std::filesystem::path path);

    const FileInfo& info() const { return info_; }

    /// Up to `count` further frames; none at the end. Samples that are not numbers become silence.
    template <typename Sample>
    SampleBuffer<Sample> read(Frames count);

    /// What the user should know about the file, once it has been read to the end.
    Messages warnings() const;

private:
    void checkLimits(Frames frames) const;

    std::filesystem::path path_;
    std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> file_;
    FileInfo info_;
    Frames position_ = 0;
    std::int64_t invalidSamples_ = 0;
};

} // namespace sordino
