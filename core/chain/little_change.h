#pragma once

#include "core/chain/chain.h"

namespace sordino {

/// If the method has changed next to nothing, a message that says so and what would help. It works out a few
/// chunks of the method's result, which the chain keeps.
std::optional<Message> remarkOnLittleChange(const TreatedAudio& treated, const Job& job = {});

/// Adds that remark, in place of the warnings that it outdates.
Messages withLittleChange(Messages warnings, const Message& remark);

} // namespace sordino
