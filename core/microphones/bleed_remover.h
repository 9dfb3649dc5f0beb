#pragma once

#include "core/microphones/bleed_paths.h"

namespace sordino {

/// What all threads of a BleedRemover share.
struct BleedModel {
    BleedModel(const Audio& audio, const Microphones& microphones, Talkers talkers, const Job& job);

    int sampleRate;
    Microphones microphones;
    BleedPaths paths;
    /// For each channel, the noise's power in each bin of BleedPaths::shortFraming().
    std::vector<std::vector<float>> noise;
};

/// Takes each talker out of the other microphones. It convolves an estimate of each talker alone with the
/// paths, subtracts that, and turns down what is left of the bleed by a Wiener gain. The result is the
/// estimate for a second round. One object serves one thread.
class BleedRemover {
public:
    explicit BleedRemover(const BleedModel& model)
        : model_(model), stft_(model.paths.shortFraming()), fft_(model.paths.fftSize())
    {
    }

    /// How far the input must reach beyond the output on each side.
    Frames margin() const { return model_.paths.fftSize() + 4 * stft_.framing().length; }

    /// Gives the frames `range`. The channels that have no bleed stay bit for bit.
    AudioBuffer withoutBleed(const AudioBuffer& input, FrameRange range, const std::stop_token& stop);

private:
    /// For each microphone, only the cells in which it is the loudest.
    AudioBuffer separatedByLevel(const AudioBuffer& input, FrameRange range);
    AudioBuffer subtracted(const AudioBuffer& input, const AudioBuffer& talk, FrameRange range);
    AudioBuffer suppressed(const AudioBuffer& rest, const AudioBuffer& talk, FrameRange range);
    const std::vector<BleedPath>& pathsAt(Frames position) const;

    const BleedModel& model_;
    Stft stft_;
    Fft fft_;
    /// By section, for the range that is being worked on.
    std::map<std::int64_t, std::vector<BleedPath>> paths_;
};

} // namespace sordino
