#pragma once

#include "core/stages/voice/voices.h"

namespace sordino {

constexpr Parameter voiceSensitivity(std::string_view help)
{
    return {.id = "sensitivity",
            .name = translatable("core", "Sensitivity"),
            .help = help,
            .kind = Parameter::Kind::Integer,
            .minimum = 0,
            .maximum = 100,
            .defaultValue = 50,
            .advanced = false};
}

/// By how many dB a sensitivity raises thresholds: by `spanDb` at 0, by none at 50, and by `-spanDb` at 100.
constexpr double thresholdShiftDb(double sensitivity, double spanDb)
{
    return spanDb * (1 - sensitivity / 50);
}

/// The faults of one section, and what they did to the sound.
class VoiceFaults {
public:
    static constexpr double kLongestSeconds = 1.5;

    VoiceFaults(const Voices& voices, FrameRange section, AudioBuffer& removed)
        : voices_(voices), section_(section), removed_(removed)
    {
    }

    FrameRange section() const { return section_; }
    const std::vector<Frames>& starts() const { return starts_; }

    /// Whether a fault that touches the frames of `extent` is this section's to mend. If it is, it is
    /// counted, and the caller adds it to removed().
    bool claim(FrameRange extent);
    AudioBuffer& removed() { return removed_; }

private:
    const Voices& voices_;
    FrameRange section_;
    AudioBuffer& removed_;
    std::vector<Frames> starts_;
};

using VoiceFaultFinder = std::function<void(const Voices&, VoiceFaults&, const std::stop_token&)>;

/// The plan of a repair that acts on talk alone.
Plan voiceRepairPlan(const StageContext& context, const Job& job, const FindingKind& count,
                     VoiceFaultFinder find);

} // namespace sordino
