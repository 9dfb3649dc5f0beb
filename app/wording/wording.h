#pragma once

#include "core/message.h"

namespace sordino {

/// The English sentence for a message, with %1, %2, ... for its details. Its translation context is
/// "wording".
std::string_view patternFor(MessageId id);

/// Fills a pattern in one pass, so that a "%2" in a file's name stays text.
std::string filledIn(std::string_view pattern, const std::vector<std::string>& details);

inline std::string inEnglish(const Message& message)
{
    return filledIn(patternFor(message.id), message.details);
}

/// The message for anything that a job can throw, apart from Cancelled.
Message messageFor(const std::exception& failure);

} // namespace sordino
