#pragma once

#include "core/audio/audio_buffer.h"
#include "core/methods/parameter.h"

namespace sordino {

inline constexpr Parameter kHighPass{
    .id = "highpass",
    .name = translatable("core", "Cut below"),
    .help = translatable("core", "Takes out rumble, wind and handling noise under this frequency (fc)."),
    .unit = translatable("core", "Hz"),
    .minimum = 10,
    .maximum = 1000,
    .defaultValue = 80,
    .scale = Parameter::Scale::Logarithmic,
    .advanced = false};

/// A second-order Butterworth high-pass (Darshan 2025, section 1.5): 3 dB down at the cut-off, then 12 dB an
/// octave. It shifts the phase of what lies near the cut-off.
class HighPass {
public:
    /// Throws an Error for a cut-off outside kHighPass's range, or too high for the sample rate.
    HighPass(double cutOffHz, int sampleRate);

    /// After this long, where the filter started makes a difference of under 1e-7.
    Frames settlingFrames() const { return settlingFrames_; }

    void restart() { histories_.clear(); }

    /// Filters in place, carrying on from the last buffer.
    void process(AudioBuffer& buffer);

private:
    struct History {
        double x1;
        double x2;
        double y1 = 0;
        double y2 = 0;
    };

    double b0_; // b1 is -2 b0, and b2 is b0
    double a1_;
    double a2_;
    Frames settlingFrames_;
    std::vector<History> histories_;
};

} // namespace sordino
