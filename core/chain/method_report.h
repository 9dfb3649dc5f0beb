#pragma once

#include "core/chain/chain.h"
#include "core/stages/denoise/passages.h"

namespace sordino {

/// The mode that Auto gives the treated frames of `part`. Empty if Auto does not run.
std::vector<Passage> passagesOf(const TreatedAudio& treated, FrameRange part,
                                const std::stop_token& stop = {});

/// If the method has changed next to nothing, a message that says so and what would help. It works out a few
/// chunks of the method's result, which the chain keeps.
std::optional<Message> remarkOnLittleChange(const TreatedAudio& treated, const Job& job = {});

/// Adds that remark, if there is one, in place of the warnings that it outdates.
Messages withLittleChange(Messages warnings, const std::optional<Message>& remark);

} // namespace sordino
