#pragma once

#include "core/audio/audio.h"
#include "core/audio/block_store.h"
#include "core/io/audio_reader.h"
#include "core/job.h"

namespace sordino {

struct Recording {
    Audio audio;
    FileInfo info;
    Messages warnings;
};

/// Decodes a whole file into `store`; nothing refers to the file afterwards.
/// `onGrowth` sees the recording after each block, so that a view can show it as it loads.
Recording loadRecording(const std::filesystem::path& path, const BlockStore& store, const Job& job = {},
                        const std::function<void(const Recording&)>& onGrowth = {});

} // namespace sordino
