#pragma once

#include "app/wording/wording.h"

#include <functional>
#include <optional>
#include <ostream>

namespace sordino {

inline void PrintTo(const Message& message, std::ostream* stream)
{
    *stream << inEnglish(message);
}

namespace test {

/// The message of the Error that `action` throws.
inline std::optional<Message> errorFrom(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return std::nullopt;
}

inline std::optional<MessageId> errorIdFrom(const std::function<void()>& action)
{
    const auto message = errorFrom(action);
    return message ? std::optional(message->id) : std::nullopt;
}

} // namespace test
} // namespace sordino
