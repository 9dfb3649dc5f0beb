#pragma once

#include "core/stages/analysis.h"

namespace sordino {

/// Whether the part of `input` that `trace` covers is quiet and even, with no talk or music in it: a room in
/// which nobody spoke. It has no programme whose loudness could be set.
bool isRoomTone(const LevelTrace& trace, const Analysis& input, const std::stop_token& stop);

} // namespace sordino
