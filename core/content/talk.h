#pragma once

#include "core/content/interludes.h"

#include <optional>

namespace sordino {

/// What a recording is as a whole.
struct Take {
    /// Talk recurs throughout, unlike in a song or in a field recording with a spoken introduction.
    bool isMainlyTalk = false;
    /// None if nobody talks without music.
    std::optional<TalkBackground> behind = std::nullopt;
};

/// `moments` are all of a recording, or evenly spread parts of it one after the other.
Take takeOf(std::span<const Moment> moments);

/// What some moments hold, as indices into them.
struct Segments {
    /// Where someone is speaking.
    IndexSet words;
    /// Behind the words, or by itself.
    IndexSet music;
    /// Talk with no music behind it, and those of its pauses that hold nothing wanted: all that Automatic
    /// gives to Voice only.
    IndexSet talk;
};

/// `moments` are a part of `take`.
Segments segmentsOf(std::span<const Moment> moments, const Take& take);

/// As if `moments` were all of a recording.
inline Segments segmentsOf(std::span<const Moment> moments)
{
    return segmentsOf(moments, takeOf(moments));
}

} // namespace sordino
