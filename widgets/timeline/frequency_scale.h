#pragma once

#include "widgets/timeline/view_options.h"

#include <vector>

namespace sordino {

/// Maps frequency to height in a spectrogram: 0 at its bottom edge, 1 at its top.
class FrequencyScale {
public:
    FrequencyScale(const ViewOptions& options, int sampleRate);

    double heightOf(double hz) const;
    double hzAt(double height) const;

    /// Round frequencies that are at least `gap` apart in height, and clear of the edges.
    std::vector<double> ticks(double gap) const;

private:
    double warp(double hz) const;

    ViewOptions::Frequency kind_;
    double bottom_ = 0;
    double top_ = 1;
};

} // namespace sordino
