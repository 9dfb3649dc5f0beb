#pragma once

#include "core/dsp/stft.h"
#include "core/noise/noise_profile.h"

#include <map>

namespace sordino {

/// The power that the profile's noise has in each bin of an Stft, as a mean over the channels.
/// Never zero. Above the profile's highest frequency, its level near the top is continued.
std::vector<float> expectedPower(const NoiseProfile& profile, int sampleRate, const Framing& framing);

/// expectedPower() frame by frame along a NoiseTrack. One object serves one thread.
class NoisePower {
public:
    /// expectedPower(), or other figures of a profile that can be blended as powers are.
    using Statistic = std::vector<float> (*)(const NoiseProfile&, int, const Framing&);

    NoisePower(NoiseTrack track, int sampleRate, Framing framing, Statistic statistic = expectedPower);

    /// Valid until the next call.
    std::span<const float> at(FrameIndex frame);

private:
    std::span<const float> converted(std::size_t point);

    NoiseTrack track_;
    int sampleRate_;
    Framing framing_;
    Statistic statistic_;
    /// The statistic of the points near the last frame.
    std::map<std::size_t, std::vector<float>> converted_;
    std::vector<float> blend_;
};

} // namespace sordino
