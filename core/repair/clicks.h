#pragma once

#include "core/repair/removal.h"

namespace sordino {

/// Finds the impulse noise of records and tape (Yoshizawa et al. 2011), up to 3 ms long, in each
/// channel. Drums are spared because they ring on, and brass and voices because their pulses repeat.
/// `sensitivity` is kClickSensitivity's.
std::shared_ptr<const Removal> clickRemoval(const Audio& audio, double sensitivity, const BlockStore& store);

} // namespace sordino
