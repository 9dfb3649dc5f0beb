#pragma once

#include "core/audio/audio.h"
#include "core/base/job.h"

#include <optional>

namespace sordino {

/// Hum is modelled in sections of this length, each with some context on both sides.
inline constexpr double kHumSectionSeconds = 10;
inline constexpr double kHumContextSeconds = 2.5;

struct Hum {
    /// The nominal frequency that the fundamental drifts around, and its measured mean.
    double nominalHz;
    double hz;
    /// The number of the highest harmonic to model.
    int harmonics;
    /// The examined part with the strongest evidence, and the share of examined parts that have this hum.
    FrameRange plainestPart;
    double shareOfParts;
    /// In that part: the sum of the tones' steadiness, and their share of the low band's power.
    double evidence;
    double shareOfPower;
};

/// Examines up to `mostPlaces` sections for hum near `hz`, or else near 50 and 60 Hz.
std::optional<Hum> findHum(const Audio& audio, std::optional<double> hz, int mostPlaces, const Job& job = {});

/// Whether `hz` is 50 or 60 Hz as nearly as the mains keep to them.
bool isOnMains(double hz);

/// By how much a LowBand may lower the sample rate and still hold these harmonics.
int lowBandFactor(double nominalHz, int harmonics, int sampleRate);

} // namespace sordino
