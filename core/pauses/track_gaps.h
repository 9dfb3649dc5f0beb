#pragma once

#include "core/audio/audio.h"
#include "core/base/job.h"

namespace sordino {

/// Where each track of a record side or a tape starts, in order: at 0, and then in each gap between two
/// tracks, shortly before the sound. A gap is as quiet as the side ever gets. It is told from a rest within a
/// track by its length, and by how much the sounds on its two sides differ.
std::vector<Frames> trackStartsIn(const Audio& audio, const Job& job = {});

} // namespace sordino
