#pragma once

#include "core/base/job.h"
#include "core/base/message.h"
#include "core/noise/noise_profile.h"

namespace sordino {

/// The noise to remove, and how it came to be known.
struct NoiseEstimate {
    enum class Source { Regions, File, Pauses, Floor };

    NoiseTrack track;
    Source source = Source::Floor;
    /// The parts of the recording that were taken as noise alone. Empty for File and Floor.
    std::vector<FrameRange> listened = {};
    Messages warnings = {};
    /// Where the background is heard alone, and its level there. That can be far over `track`, which holds
    /// only what is steady and surely noise.
    std::vector<FrameRange> pauses = {};
    std::optional<double> pauseLevelDb = std::nullopt;

    /// The level at which the noise is heard.
    double levelDb() const { return pauseLevelDb.value_or(track.levelDb()); }

    bool isSilent() const
    {
        constexpr double kUnderAnyRecordedNoiseDb = -150;
        return track.levelDb() < kUnderAnyRecordedNoiseDb;
    }
};

/// From `regions` that hold only noise. With none, or only silent ones, the noise is found unaided.
/// Throws an Error for a region outside the recording.
NoiseEstimate estimateNoise(const Audio& audio, const std::vector<FrameRange>& regions, const Job& job = {});

} // namespace sordino
