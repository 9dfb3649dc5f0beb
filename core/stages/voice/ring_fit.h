#pragma once

#include "core/audio/audio_buffer.h"
#include "core/dsp/burg.h"

#include <complex>

namespace sordino {

/// Fits one damped sinusoid, the ring of a bursting bubble, to a click in a voice. It is a matched filter on
/// the errors of a linear predictor of the sound on both sides, so it finds a ring also between a vowel's
/// formants.
class RingFit {
public:
    /// The click lies within about a millisecond of `position`, and its pitch within 500 Hz of `hz`. `power`
    /// is roughly its mean square. `samples` must reach 30 ms to each side, and outlive this.
    RingFit(const AudioBuffer& samples, int channel, Frames position, double hz, double power,
            int sampleRate);

    FrameRange extent() const { return {origin_ + best_.onset, origin_ + best_.onset + ringLength_}; }

    /// The sum of its squared samples.
    double energy() const { return std::norm(best_.amplitude) / (2 * (1 - std::norm(best_.pole))); }
    /// The squared error that the ring explains, in units of the predictor's error power.
    double evidence() const;
    /// How many times as much it explains as the same ring would anywhere else nearby. Near 1 for a glottal
    /// pulse.
    double contrast() const;
    /// What else happens at the click, as a share of what the ring explains. Near 0 if it is a ring alone.
    double impurity() const;

    /// Adds the ring of each channel, times `share`, to `removed`.
    void addTo(AudioBuffer& removed, double share) const;

private:
    using Pole = std::complex<double>;

    /// The least-squares fit of the real part of `amplitude` × `pole`ⁿ, from the index `onset` on.
    struct Ring {
        Pole pole = {};
        std::int64_t onset = 0;
        std::complex<double> amplitude = {};
        double explained = 0;
    };

    std::vector<double> errorsOf(int channel) const;
    /// The errors, filtered once more backwards in time.
    std::vector<double> matchedOf(std::span<const double> errors) const;
    Ring bestRing(Pole pole, IndexRange onsets, std::span<const double> matched) const;
    void search(double hz, double stepHz, int steps, std::initializer_list<double> decaySeconds,
                IndexRange onsets);

    const AudioBuffer& samples_;
    int sampleRate_;
    std::int64_t millisecond_;
    std::int64_t ringLength_;
    /// The frame of index 0 in the vectors below.
    Frames origin_;
    BurgFit predictor_;
    std::vector<double> errors_;
    std::vector<double> matched_;
    Ring best_;
};

} // namespace sordino
