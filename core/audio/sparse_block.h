#pragma once

#include "core/audio/block_store.h"

namespace sordino {

/// As BlockStore::keep(), but stretches of zeros take no room. Null if there is nothing else.
SharedBlock keptSparsely(AudioBuffer samples, const BlockStore& store);

} // namespace sordino
