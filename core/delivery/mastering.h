#pragma once

#include "core/delivery/deliver.h"

namespace sordino {

/// The place of the chain's last step, if that sets the loudness of just what is delivered. It is then done
/// after conversion, and checked on the file.
std::optional<std::size_t> lateLoudnessIn(const Treatment& treatment, const Delivery& delivery);

/// deliver() for a result that must be at hand as a whole before any of it is written. In order, its pauses
/// are shortened, and it is converted, split, given room tone and brought to its level. The delivery's
/// settings are completed().
Delivered deliverMastered(const Revision& revision, const ChainInput& input, Treatment treatment,
                          const Delivery& delivery, const Job& job);

/// deliver() for one file for each microphone, muted or not, or for each channel if there are none. All keep
/// one length, so no room tone is added. A step that sets the loudness does so for their mix.
Delivered deliverStems(const Revision& revision, const ChainInput& input, const Treatment& treatment,
                       const Delivery& delivery, const Job& job);

} // namespace sordino
