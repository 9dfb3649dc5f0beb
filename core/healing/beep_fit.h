#pragma once

#include "core/audio/frame_range.h"

#include <complex>
#include <span>
#include <vector>

namespace sordino {

/// A sinusoid that is switched on and off, each time with a ramp that is centred on the switch.
struct Beep {
    /// For each sample.
    double radians;
    std::complex<double> amplitude;
    IndexRange range;
    Frames rampLength = 0;

    IndexRange extent() const { return range.widened(rampLength / 2); }
    double at(std::int64_t index) const;
};

/// The complex amplitude of the sinusoid at `radians` during `range`, which must not be empty.
std::complex<double> amplitudeOf(std::span<const float> samples, IndexRange range, double radians);

/// The beep near `radians` that best explains `box` of `samples`.
Beep fittedBeep(std::span<const float> samples, IndexRange box, double radians, int sampleRate);

/// What is left at a beep's frequency once it is subtracted.
struct BeepResidue {
    double centre;
    std::complex<double> amplitude;
};

/// One for every 10 ms between its ramps.
std::vector<BeepResidue> residuesOf(const Beep& beep, std::span<const float> samples, int sampleRate);

} // namespace sordino
