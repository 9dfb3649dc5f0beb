#pragma once

#include "core/io/video/quicktime_boxes.h"

#include <stop_token>

/// What FFmpeg's muxer leaves undone in the index of a MOV or MP4 file. `movie` and `source` are the contents
/// of the moov boxes of the copy and of the file that it was made from.
namespace sordino {

class StagedFile;

struct TrackPair {
    std::size_t source;
    std::size_t copy;
    /// The time in the source's media, in its own units, at which the copy's media begin.
    std::int64_t firstTime = 0;
};

/// FFmpeg copies the samples of a camera's sensor track, but not the description that makes sense of them.
std::string withTrackDescriptions(std::string_view movie, std::string_view source,
                                  const std::vector<TrackPair>& tracks);

/// For tracks that were copied whole: the source's edit lists, which say what is shown of them and when.
std::string withEditLists(std::string_view movie, std::string_view source,
                          const std::vector<TrackPair>& tracks);

/// Shortens the edit lists of `tracks` to what they show between two times, which then starts at 0.
std::string withEditListsTrimmed(std::string_view movie, const std::vector<TrackPair>& tracks,
                                 double startSeconds, double endSeconds);

/// The most parts of its media that one track shows.
std::size_t mostEditsIn(std::string_view movie);
/// The units of a second that the edit lists count in.
std::int64_t timeScaleOf(std::string_view movie);

/// Moves the index from the end of a finished file to its front, so that it plays while it downloads.
/// `change` may alter the index on the way, which FFmpeg's own faststart has no room for.
void putIndexFirst(const StagedFile& file, const std::stop_token& stop,
                   const std::function<std::string(std::string)>& change = std::identity());

} // namespace sordino
