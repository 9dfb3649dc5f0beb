#pragma once

#include "core/audio/frame_range.h"

#include <limits>
#include <memory>
#include <optional>
#include <vector>

namespace sordino {

class ClockRepair;
class InputFile;

/// When a frame of a sound track plays, on its container's clock.
struct TimeAnchor {
    Frames frame = 0;
    double seconds = 0;
};

/// What a new sound track keeps of the old one's coding.
struct SoundCoding {
    /// As measured on its packets, since Matroska does not state it. 0 sets no lower limit.
    std::int64_t bitRate = 0;
    /// AC-3's level of dialogue in dBFS, by which players set their volume; 0 for other codecs.
    int dialnorm = 0;
};

/// A part of a video, on its container's clock. It is moved to start at 0.
struct ShownSpan {
    double startSeconds = 0;
    double endSeconds = std::numeric_limits<double>::infinity();
};

/// The video that a recording is the sound of.
struct Video {
    /// Kept open, so that the picture is still there if the file is moved or exported over.
    std::shared_ptr<const InputFile> file;
    /// The index of the track among all of the file's streams.
    int soundStream = 0;
    /// An anchor for the first frame, and one wherever the container's clock has drifted from the count of
    /// frames.
    std::vector<TimeAnchor> timing;
    /// The repair that gives the clock of `timing`, in its initial state. Each reader needs its own copy.
    std::shared_ptr<const ClockRepair> clock;
    SoundCoding coding = {};
    /// Without it, all.
    std::optional<ShownSpan> shown = std::nullopt;

    /// For a part of the sound, which may also have been resampled. `endSeconds` is none for the sound's own
    /// end, past which the picture may go on.
    Video forSound(double startSeconds, std::optional<double> endSeconds, int sourceRate, int newRate) const;
};

} // namespace sordino
