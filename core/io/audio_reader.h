#pragma once

#include "core/audio/audio_buffer.h"
#include "core/io/decoder.h"
#include "core/io/input_file.h"

#include <memory>

namespace sordino {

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

    InputFile file_;
    std::unique_ptr<Decoder> decoder_;
    FileInfo info_;
    Frames position_ = 0;
    std::int64_t invalidSamples_ = 0;
};

} // namespace sordino
