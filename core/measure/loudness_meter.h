#pragma once

#include "core/audio/audio_buffer.h"

#include <memory>

namespace sordino {

/// K-weighted power after ITU-R BS.1770, by libebur128. Powers are on the scale of LUFS.
class LoudnessMeter {
public:
    /// The K-weighting's shelf lies near 1.7 kHz, and its filter is unstable at sample rates too low for
    /// that. Sound at a lower rate is weighted as if it had this one, which serves only to compare its parts.
    static constexpr int kLowestWeightedRate = 8000;

    enum class Keeps { LastMoment, All };

    /// `speakers` has WAVE's bit for each channel, or is 0 to count all alike.
    LoudnessMeter(int channels, int sampleRate, std::uint64_t speakers = 0, Keeps keeps = Keeps::LastMoment);
    ~LoudnessMeter();

    /// The frames of a block: about 5 ms.
    static Frames blockLength(int sampleRate);

    void add(const AudioBuffer& samples);
    /// Adds whole blocks, and gives the power of each.
    void addBlocks(const AudioBuffer& samples, std::span<float> powers);

    /// Of the last 400 ms.
    double momentaryPower() const;
    /// Needs Keeps::All. Minus infinity for silence.
    double integratedLufs() const;

private:
    struct State;
    std::unique_ptr<State> state_;
    std::vector<float> interleaved_;
};

} // namespace sordino
