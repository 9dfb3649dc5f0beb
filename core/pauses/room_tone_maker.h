#pragma once

#include "core/audio/audio.h"
#include "core/audio/block_store.h"
#include "core/base/job.h"

namespace sordino {

/// Short parts of `pauses`, near `position`, from which to make room tone: the quieter and even ones, without
/// breaths or digital silence. Empty if there are none.
std::vector<FrameRange> roomToneSources(const Audio& audio, const std::vector<FrameRange>& pauses,
                                        Frames position, const Job& job = {});

/// `length` frames of noise with the level, colour and stereo image of `sources`, in which nothing repeats.
/// Each frame of it is one of theirs with random phases. The same `seed` gives the same samples.
Audio roomToneLike(const Audio& audio, const std::vector<FrameRange>& sources, Frames length, unsigned seed,
                   const BlockStore& store, const Job& job = {});

} // namespace sordino
