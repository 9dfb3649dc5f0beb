#pragma once

#include "core/check_up/check_up.h"
#include "core/check_up/sample_scan.h"
#include "core/content/talk_sample.h"

/// The parts of the check-up. Each gives nothing if it finds nothing.
namespace sordino::examine {

using Result = std::optional<Diagnosis>;

/// What a recording mostly holds.
enum class Sound { Talk, Music, Other };

// Faults that a repair mends.
Result hum(const Audio& audio, Sound sound, const Job& job);
Result clicks(const Audio& audio, Sound sound, const Job& job);
Result clipping(const Audio& audio, const SampleScan& scan, Sound sound, const Job& job);
Result dropouts(const SampleScan& scan, Sound sound);
Result rumble(const Audio& audio, const SampleScan& scan, Sound sound, const Job& job);

// How it sounds.
Result noise(const Analysis& recording, const Job& job);
Result background(const TalkSample& talk);
/// `talk` is a part in which someone talks, or is empty.
Result reverb(const Analysis& recording, FrameRange talk, const Job& job);
Result unevenLevel(const Analysis& recording, const Job& job);
Result lowLevel(double lufs, const SampleScan& scan, Sound sound);

/// Sets `inverted` for an inverted channel.
Result channels(const SampleScan& scan, std::optional<int>& inverted);

} // namespace sordino::examine
