#pragma once

#include "core/audio/audio.h"
#include "core/audio/sample_format.h"
#include "core/io/staged_file.h"
#include "core/job.h"
#include "core/message.h"

struct sf_private_tag;

namespace sordino {

struct WavTarget {
    std::filesystem::path path;
    SampleFormat format = SampleFormat::Float;
    IfExists ifExists = IfExists::Refuse;
};

bool hasWavName(const std::filesystem::path& path);

/// Writes a WAV file part by part. The file appears only when finish() succeeds.
class WavWriter {
public:
    /// `like` gives the rate, the channels and the length to come; past 4 GiB the file is RF64.
    WavWriter(const WavTarget& target, const Audio& like);

    void append(const Audio& part, const Job& job = {});

    /// Returns a warning if samples were clipped.
    Messages finish();

private:
    void write(const ExactBuffer& samples);

    StagedFile staged_;
    SampleFormat format_;
    std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> file_;
    Frames position_ = 0;
    std::int64_t clipped_ = 0;
    std::vector<std::int32_t> integers_;
    std::vector<double> reals_;
};

Messages writeWav(const WavTarget& target, const Audio& audio, const Job& job = {});

} // namespace sordino
