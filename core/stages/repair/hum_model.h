#pragma once

#include "core/stages/repair/hum_lines.h"

namespace sordino {

/// The hum in some seconds of a recording: harmonics of one drifting fundamental, each with a level and phase
/// that change slowly.
///
/// The fit weights each step of each harmonic by the inverse of the other sound's power there. So the hum is
/// learnt in the pauses, and from the harmonics that the voice leaves free, and is interpolated elsewhere.
class HumModel {
public:
    /// `band` must outlive this.
    HumModel(const LowBand& band, double nominalHz, int harmonics);

    struct Tone {
        int harmonic;
        /// Roughly the share of the time in which the line holds only a steady tone: 0 for noise, 1 for a
        /// pure tone.
        double steadiness;
        double power;
    };

    /// The lines that are steadier than chance would make them.
    std::vector<Tone> tones() const;
    double meanHz() const;

    /// As samples of the low band. Empty if the channel has no hum.
    std::vector<float> wave(int channel) const;

private:
    void refine(std::span<const double> changeVariances);
    void correctDrift(const std::vector<std::vector<double>>& weights);
    void dropChanceLines();

    HumGrid grid_;
    std::vector<double> drift_;
    std::vector<HumLine> lines_;
};

} // namespace sordino
