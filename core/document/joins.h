#pragma once

#include "core/audio/audio.h"

namespace sordino {

// Each gives the whole recording, and reads none of it. Only the `crossfade` frames at each join are new, or
// fewer if the part is short.

/// The sounds before and after `range` fade into each other, each going on a little way into it. At an end of
/// the recording, what remains fades from or to silence.
Audio withoutPart(const Audio& audio, FrameRange range, Frames crossfade);

/// `part` takes the place of `range`. The crossfades lie inside it, so all else stays bit for bit.
Audio withPartReplaced(const Audio& audio, FrameRange range, const Audio& part, Frames crossfade);

} // namespace sordino
