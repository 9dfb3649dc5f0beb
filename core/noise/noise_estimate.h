#pragma once

#include "core/job.h"
#include "core/message.h"
#include "core/noise/noise_profile.h"

#include <filesystem>

namespace sordino {

class BlockStore;

/// The noise to remove, and how it came to be known.
struct NoiseEstimate {
    enum class Source { Regions, File, Pauses, Floor };

    NoiseTrack track;
    Source source = Source::Floor;
    /// The parts of the recording that were taken as noise alone. Empty for File and Floor.
    std::vector<FrameRange> listened = {};
    Messages warnings = {};
    /// The level in the pauses, if automatic gain has lifted it there. `track` is the noise under the words.
    std::optional<double> liftedLevelDb = std::nullopt;

    /// The level at which the noise is heard.
    double levelDb() const { return liftedLevelDb.value_or(track.levelDb()); }
};

/// From `regions` that hold only noise. With none, or only silent ones, the noise is found unaided.
/// Throws an Error for a region outside the recording.
NoiseEstimate estimateNoise(const Audio& audio, const std::vector<FrameRange>& regions, const Job& job = {});

/// From a separate recording of the noise alone.
NoiseEstimate noiseFromFile(const std::filesystem::path& path, const BlockStore& store, const Job& job = {});

} // namespace sordino
