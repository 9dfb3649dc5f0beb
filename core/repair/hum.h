#pragma once

#include "core/repair/removal.h"

namespace sordino {

struct Hum {
    /// What it drifts around, and its mean.
    double nominalHz;
    double hz;
    /// The highest that is there.
    int harmonics;
};

/// Listens at up to 24 places for hum near `hz`, or for Parameter::kAutomatic near 50 and 60 Hz.
std::optional<Hum> findHum(const Audio& audio, double hz, const Job& job = {});

/// The hum is rebuilt from sinusoids and subtracted. Nothing is filtered, so nothing rings, and what else
/// lies at those frequencies stays.
std::shared_ptr<const Removal> humRemoval(const Audio& audio, const Hum& hum, const BlockStore& store);

} // namespace sordino
