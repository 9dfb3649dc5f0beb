#pragma once

#include "core/document/revision.h"

namespace sordino {

/// One file of a delivery.
struct FilePart {
    std::filesystem::path path;
    FrameRange range;
    Metadata metadata;
};

/// One part for each marker, numbered, named and tagged, which together hold every frame. What comes before
/// the first marker is a part of its own, unless it is only a lead-in. They lie beside `example`, which gives
/// their type, and the name of those whose marker has none. Each starts on a multiple of `grid` frames.
std::vector<FilePart> partsAtMarkers(const Revision& revision, const std::filesystem::path& example,
                                     Frames grid = 1);

/// A file for each microphone, with its name, beside `example` and of that type. Names that are alike are
/// numbered.
std::vector<std::filesystem::path> pathsOfStems(const Microphones& microphones,
                                                const std::filesystem::path& example);

/// The markers, with one more at the start of each track that is found and has none near it.
std::vector<Marker> withTracksMarked(const Revision& revision, const Job& job = {});

} // namespace sordino
