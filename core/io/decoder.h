#pragma once

#include "core/audio/frame_range.h"
#include "core/audio/sample_format.h"
#include "core/message.h"

#include <span>

namespace sordino {

struct FileInfo {
    int sampleRate = 0;
    int channels = 0;
    /// What the header announces, or 0 if it does not say. The file may hold less.
    Frames frames = 0;
    /// The WAV format that loses nothing of this file; 24-bit for lossy ones.
    SampleFormat format = SampleFormat::Pcm16;
    std::string container;
    std::string encoding;
};

/// One library's way of reading a file from start to end.
class Decoder {
public:
    virtual ~Decoder() = default;

    virtual FileInfo info() const = 0;

    /// Fills `interleaved` with whole frames, and returns their number; fewer only at the end.
    virtual Frames decode(std::span<float> interleaved) = 0;
    virtual Frames decode(std::span<double> interleaved) = 0;

    /// What was wrong with the file, once `decoded` frames have turned out to be all of it.
    virtual Messages warnings(Frames decoded) const = 0;
};

} // namespace sordino
