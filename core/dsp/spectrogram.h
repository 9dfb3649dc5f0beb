#pragma once

#include "core/audio/audio.h"

#include <optional>
#include <stop_token>

namespace sordino {

struct SpectrogramRequest {
    /// Cut into `columns` equal parts; each shows the frame at its centre.
    FrameRange range;
    int columns = 0;
    /// Rising; one more than there are rows.
    std::vector<double> rowEdgesHz;
    /// A fast FFT size.
    int frameLength = 0;
    /// One channel, or the mean power of all.
    std::optional<int> channel;
};

/// Levels for a picture, so the cost follows its size and not the recording's. A full-scale sine is 0 dB.
struct Spectrogram {
    FrameRange range;
    int columns = 0;
    int rows = 0;
    std::vector<float> levelsDb;

    float at(int column, int row) const { return levelsDb[column * rows + row]; }
};

Spectrogram spectrogram(const Audio& audio, const SpectrogramRequest& request,
                        const std::stop_token& stop = {});

} // namespace sordino
