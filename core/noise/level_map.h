#pragma once

#include "core/audio/audio.h"
#include "core/dsp/stft.h"

#include <optional>
#include <stop_token>

namespace sordino {

/// The power spectrogram of a part of a recording, as the noise finder reads it.
/// It leaves out digital silence, fades, and frames that reach past the part.
class LevelMap {
public:
    /// Of one channel, or of the mean power of all.
    LevelMap(const Audio& audio, FrameRange range, std::optional<int> channel, const std::stop_token& stop);

    const Framing& framing() const { return framing_; }
    int sampleRate() const { return sampleRate_; }
    int bins() const { return bins_; }
    double binHz() const { return static_cast<double>(sampleRate_) / framing_.length; }
    double rowSeconds() const { return secondsIn(framing_.hop, sampleRate_); }
    int rows() const { return static_cast<int>(extents_.size()); }

    std::span<const float> row(int index) const { return std::span(power_).subspan(index * bins_, bins_); }
    FrameRange extent(int row) const { return extents_[row]; }

    /// Bands that widen with frequency, as the first bin of each and one past the last.
    std::vector<int> bandEdges() const;

    /// For each band, the level of each row in dB, with the power averaged over `reach` rows to each side.
    std::vector<std::vector<float>> bandLevels(int reach) const;

    /// For each row, the mean of its bandLevels(). A faint sound in any band counts in it.
    std::vector<float> loudness(int reach) const;

private:
    void sumBands();
    void dropFades();

    int sampleRate_;
    Framing framing_;
    int bins_;
    std::vector<FrameRange> extents_;
    std::vector<float> power_;
    /// For each band, the mean power of each row.
    std::vector<std::vector<double>> bandPower_;
};

} // namespace sordino
