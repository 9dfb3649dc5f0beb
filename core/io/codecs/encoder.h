#pragma once

#include "core/audio/audio_buffer.h"
#include "core/audio/sample_format.h"
#include "core/base/message.h"
#include "core/base/system/staged_file.h"
#include "core/io/codecs/bit_rate.h"
#include "core/io/file_type.h"
#include "core/io/metadata/metadata.h"
#include "core/io/video/video.h"

#include <stop_token>

namespace sordino {

struct ExportTarget {
    std::filesystem::path path;
    /// For the lossless types. One that lacks this format uses the nearest that it has.
    SampleFormat format = SampleFormat::Float;
    IfExists ifExists = IfExists::Refuse;
    Metadata metadata = {};
    /// If the type can hold a picture, this video is copied with the new sound in place of the old.
    std::shared_ptr<const Video> video = {};
    /// Where the type gives a choice, as M4A does, use the codec that loses nothing.
    bool prefersLossless = false;
    /// Without it, a quality that is meant to be transparent. With it, a type that has a choice gets a lossy
    /// codec.
    std::optional<BitRate> bitRate = std::nullopt;
};

struct SoundShape {
    int sampleRate;
    int channels;
    Frames frames;
};

/// Everything that it refers to must outlive the encoder.
struct EncoderContext {
    StagedFile& file;
    const FileType& type;
    const ExportTarget& target;
    const SoundShape& shape;
};

/// One library's way of writing a file from start to end.
class Encoder {
public:
    virtual ~Encoder() = default;

    /// None for a lossy codec.
    virtual std::optional<SampleFormat> format() const = 0;
    virtual void write(const ExactBuffer& samples) = 0;
    virtual Messages finish(const std::stop_token& stop) = 0;
};

/// Through libsndfile. Past 4 GiB the file is RF64.
std::unique_ptr<Encoder> makeWavEncoder(const EncoderContext& context);

/// Through FFmpeg, for sound alone.
std::unique_ptr<Encoder> makeSoundFileEncoder(const EncoderContext& context);

/// Through FFmpeg: the target's video with another sound track.
std::unique_ptr<Encoder> makeVideoEncoder(const EncoderContext& context);

} // namespace sordino
