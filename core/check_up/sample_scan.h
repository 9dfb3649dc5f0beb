#pragma once

#include "core/audio/audio.h"
#include "core/base/job.h"

namespace sordino {

/// What one pass over every sample of a recording shows.
struct SampleScan {
    struct Channel {
        double mean = 0;
        /// The variance, and the covariance with the first channel.
        double power = 0;
        double powerSharedWithFirst = 0;
    };

    /// A few seconds, and their highest magnitude in any channel.
    struct Section {
        FrameRange range;
        float peak = 0;
    };

    SampleScan(const Audio& audio, const Job& job);

    /// The mean of the channels.
    double power() const;

    std::vector<Channel> channels;
    std::vector<Section> sections;
    /// In order.
    std::vector<FrameRange> dropouts;
};

} // namespace sordino
