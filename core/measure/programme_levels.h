#pragma once

#include "core/audio/audio.h"
#include "core/base/job.h"

#include <optional>

namespace sordino {

/// What publishers measure on a file. Levels are in dB of full scale, and missing for digital silence.
struct ProgrammeLevels {
    /// Integrated (ITU-R BS.1770).
    std::optional<double> lufs = std::nullopt;
    std::optional<double> truePeakDb = std::nullopt;
    std::optional<double> peakDb = std::nullopt;
    std::optional<double> rmsDb = std::nullopt;
    /// The RMS of the quietest half second. Digital silence counts only between sounds, so that padding the
    /// ends cannot hide noise.
    std::optional<double> noiseFloorDb = std::nullopt;
    /// From the first sound to the last.
    FrameRange sounding = {};
    /// How long room tone is heard before and after that. Digital silence is no room tone.
    double headSeconds = 0;
    double tailSeconds = 0;
};

/// `speakers` has WAVE's bit for each channel, or is 0.
ProgrammeLevels programmeLevelsOf(const Audio& audio, std::uint64_t speakers, const Job& job = {});

} // namespace sordino
