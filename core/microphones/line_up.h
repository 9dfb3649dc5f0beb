#pragma once

#include "core/audio/audio.h"
#include "core/audio/block_store.h"
#include "core/base/job.h"

#include <optional>

namespace sordino {

/// Where one recording lies on the clock of another.
struct Placement {
    /// Of its start. Negative if it starts first.
    double offsetSeconds = 0;
    /// By how many millionths it must be made longer, because its clock ran slow.
    double driftPpm = 0;

    double stretch() const { return 1 + driftPpm * 1e-6; }
    double timeOf(double ownSeconds) const { return offsetSeconds + ownSeconds * stretch(); }

    bool operator==(const Placement&) const = default;
};

/// Further apart than this, two clocks are not looked for.
inline constexpr double kMostDriftPpm = 1000;

/// A recording, reduced to what lining up needs.
struct SoundPrint {
    static constexpr int kSampleRate = 8000;
    static constexpr int kOnsetsPerSecond = 100;

    SoundPrint(const Audio& audio, const BlockStore& store, const Job& job);

    Audio mono;
    /// For each of a few bands: by how much its level rises.
    std::vector<std::vector<float>> onsets;
};

/// Places `other` by the sound that it shares with `reference`. None if they share too little. The rhythm of
/// the onsets gives the place to a few hundredths of a second, and then the waveforms give it to a fraction
/// of a millisecond. Where two talkers are each heard in the other's microphone, both are left equally late
/// there.
std::optional<Placement> placementBySound(const SoundPrint& reference, const SoundPrint& other,
                                          const Job& job = {});

} // namespace sordino
