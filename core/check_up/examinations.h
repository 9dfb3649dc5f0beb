#pragma once

#include "core/chain/chain.h"
#include "core/check_up/check_up.h"
#include "core/check_up/sample_scan.h"
#include "core/content/talk_sample.h"

/// The parts of the check-up. Each gives nothing if it finds nothing.
namespace sordino::examine {

using Result = std::optional<Diagnosis>;

/// What a recording mostly holds.
enum class Sound { Talk, Music, Other };

// Faults that a repair mends.
Result hum(const Analysis& recording, Sound sound, const Job& job);
Result clicks(const Audio& audio, const SampleScan& scan, Sound sound, const Job& job);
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

/// It is sure only of microphones. Channels that are not declared so may be a stereo pair.
Result bleed(const Analysis& recording, const Job& job);

/// The faults of a voice. Each is found by trying its remedy on a sample, so a suggested step has work to do.
class VoiceSample {
public:
    explicit VoiceSample(const Audio& recording);

    Result mouthClicks(const Job& job) const;
    Result plosives(const Job& job) const;
    Result sibilance(const Job& job) const;
    Result muffling(const Job& job) const;

private:
    struct Trial {
        double perMinute;
        /// What was removed, against the sound.
        double removedDb;
    };

    /// None if the repair found too few faults to speak of.
    std::optional<Trial> tryRepair(const Settings& settings, const Job& job) const;

    ChainInput sample_;
};

/// Sets `inverted` for an inverted channel.
Result channels(const SampleScan& scan, std::optional<int>& inverted);

} // namespace sordino::examine
