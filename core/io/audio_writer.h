#pragma once

#include "core/audio/audio.h"
#include "core/base/job.h"
#include "core/io/codecs/encoder.h"

namespace sordino {

/// Writes a file part by part, of the type that its extension names. It appears only when finish() succeeds.
class AudioWriter {
public:
    /// `like` gives the rate, the channels and the length to come. Throws an Error at once if the type cannot
    /// hold that or the target cannot be written.
    AudioWriter(ExportTarget target, const Audio& like);

    void append(const Audio& part, const Job& job = {});

    /// Returns warnings about all that the file does not hold: clipped samples, metadata, streams.
    Messages finish(const std::stop_token& stop = {});

    /// finish() in two steps. Between them the whole file can be read at pathSoFar(), and dropped.
    Messages close(const std::stop_token& stop);
    void commit(const std::stop_token& stop);
    std::filesystem::path pathSoFar() const { return staged_.pathSoFar(); }

    /// The sample format that is written; none for a lossy codec.
    std::optional<SampleFormat> format() const { return encoder_->format(); }

private:
    ExportTarget target_;
    const FileType& type_;
    SoundShape shape_;
    StagedFile staged_;
    std::unique_ptr<Encoder> encoder_;
    ExactBuffer samples_;
    Frames position_ = 0;
};

Messages writeAudio(const ExportTarget& target, const Audio& audio, const Job& job = {});

} // namespace sordino
