#pragma once

#include "core/dsp/learned/centred_stft.h"
#include "core/dsp/learned/features.h"
#include "core/noise/noise_power.h"
#include "core/stages/denoise/learned/networks.h"

namespace sordino::learned {

/// The work in long frames, which tell a held note from the noise beside it. All its audio is the low band.
class LongPass {
public:
    /// `shortFraming` is that of the recording's short frames.
    LongPass(const NoiseTrack& noise, int sampleRate, int channels, const Framing& shortFraming,
             Activations& activations);

    /// The samples that observe() reads for these long frames.
    FrameRange samplesUnder(IndexRange frames) const { return stft_.samplesUnder(frames); }

    /// The samples of the first estimate that a correction depends on.
    FrameRange samplesNeededFor(const Weights::Fine& layers, FrameRange correction) const;

    /// Moves the long frames of `seen` on to `frames`, and fills those in `fresh`.
    void observe(const AudioBuffer& input, IndexRange frames, IndexRange fresh, Observation& seen);

    /// Adds what must change in the first estimate to `correction`. Follows observe().
    void correct(const Weights::Fine& layers, const AudioBuffer& first, const Observation& seen,
                 const Rows& summary, AudioBuffer& correction, const std::stop_token& stop);

private:
    void analyzeInto(const AudioBuffer& audio, IndexRange frames, RowsOf<Complex>& rows, Rows& power);

    CentredStft stft_;
    NoisePower noise_;
    FineNetwork network_;
    Spectra spectra_;
    /// Rows of kFineBins for each channel.
    RowsOf<Complex> input_;
    RowsOf<Complex> first_;
    FirstEstimate estimate_;
};

} // namespace sordino::learned
