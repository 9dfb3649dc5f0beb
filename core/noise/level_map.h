#pragma once

#include "core/audio/audio.h"
#include "core/dsp/stft.h"

#include <optional>
#include <stop_token>

namespace sordino {

/// The edges of third-octave bands, which are wider in the bass: each band's first bin, then one past the
/// last bin.
std::vector<int> thirdOctaveEdges(int bins);

/// The power spectrogram of a part of a recording, as the noise finder reads it. A row is one STFT frame. It
/// leaves out digital silence, frames that reach past the part and, unless told to keep them, fades in and
/// out.
class LevelMap {
public:
    enum class Fades { LeaveOut, Keep };

    /// Of one channel, or of the mean power of all.
    LevelMap(const Audio& audio, FrameRange range, std::optional<int> channel, const std::stop_token& stop,
             Fades fades = Fades::LeaveOut);

    const Framing& framing() const { return framing_; }
    int sampleRate() const { return sampleRate_; }
    int bins() const { return bins_; }
    double binHz() const { return static_cast<double>(sampleRate_) / framing_.length; }
    double rowSeconds() const { return secondsIn(framing_.hop, sampleRate_); }
    int fadeRows() const { return fadeRows_; }
    int rows() const { return static_cast<int>(extents_.size()); }

    /// All rows, one after the other.
    std::span<const float> power() const { return power_; }
    std::span<const float> row(int index) const { return power().subspan(index * bins_, bins_); }
    FrameRange extent(int row) const { return extents_[row]; }

    /// The mean square of a row's samples, without their DC offset.
    double meanSquare(int index) const;
    /// The same over all rows; 0 if there are none.
    double meanSquare() const;

    std::vector<int> bandEdges() const { return thirdOctaveEdges(bins_); }

    /// For each band, the level of each row in dB, with the power averaged over `reach` rows to each side.
    std::vector<std::vector<float>> bandLevels(int reach) const;

    /// For each row, the mean of its bandLevels(). As a mean of decibels, it responds to a faint sound in any
    /// band.
    std::vector<float> loudness(int reach) const;

private:
    void sumBands();
    void dropFades();

    int sampleRate_;
    Framing framing_;
    int bins_;
    int fadeRows_ = 0;
    std::vector<FrameRange> extents_;
    std::vector<float> power_;
    /// For each band, the mean power of each row.
    std::vector<std::vector<double>> bandPower_;
};

} // namespace sordino
