#pragma once

#include "core/audio/range_set.h"
#include "core/noise/noise_power.h"
#include "core/stages/denoise/method.h"

namespace sordino {

/// Holds what a method removes to what the noise profile accounts for, and gives back the rest.
///
/// In each patch of 80 ms by 125 Hz, the removed power is cut to kMostOverNoise times the noise's. So sound
/// that stands 20 dB over the noise loses under 2 dB, whatever the method did, and louder sound less.
class NoiseBound {
public:
    /// Real noise wavers about its profile, and would otherwise come through in bursts.
    static constexpr float kMostOverNoise = 3;
    /// Patches overlap, so a stretch of several can exceed the limit by this much.
    static constexpr float kToleranceDb = 1;

    NoiseBound(int sampleRate, int channels, const NoiseTrack& noise);

    /// How much of a result is not bounded, at each of its ends.
    Frames margin() const { return stft_.framing().length + stft_.framing().hop; }

    /// Adds back to `result` what it lacks of `input` beyond the bound, in the frames whose middle lies in
    /// `where`. All channels get back the same share.
    void apply(const AudioBuffer& input, AudioBuffer& result, const RangeSet& where,
               const std::stop_token& stop);

private:
    static constexpr FrameIndex kPatchFrames = 3;
    static constexpr int kPatchBins = 5;

    struct Slot {
        Spectra removed;
        /// The removed power over the noise's, for each bin.
        std::vector<float> ratio;
    };

    Slot& slot(FrameIndex frame) { return history_[frame - floorDivide(frame, kPatchFrames) * kPatchFrames]; }
    void remember(const Spectra& removed, FrameIndex frame);
    /// False if nothing is to be given back.
    bool findExcess(FrameIndex frame);

    Stft stft_;
    NoisePower noise_;
    std::vector<Slot> history_;
    std::vector<float> sums_;
    /// For each bin, the share of the removed sound that is excess, as a negative number.
    std::vector<float> change_;
};

} // namespace sordino
