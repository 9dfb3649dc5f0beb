#pragma once

#include "core/reference/reference.h"

namespace sordino {

/// How much of a reference is in a channel of the recording, frequency by frequency.
struct Coupling {
    NoiseProfile sent;
    /// Where the wanted sound hides the answer, it errs towards nothing.
    NoiseProfile heard;
    /// Whether their phases agree more than chance would have it.
    bool related = false;
    /// Of the channel's power.
    double explainedShare = 0;
};

/// From the cross-spectrum of a bounded number of excerpts. The reference's delay must be known.
Coupling measureCoupling(const Audio& recording, const Reference& reference, const Reference::Path& path,
                         const std::stop_token& stop = {});

} // namespace sordino
