#pragma once

#include "core/audio/audio.h"
#include "core/audio/block_store.h"
#include "core/base/job.h"
#include "core/io/codecs/decoder.h"
#include "core/io/source_file.h"

namespace sordino {

struct Recording {
    Audio audio;
    FileInfo info;
    Messages warnings = {};
    Metadata metadata = {};
    /// For a generated recording, a name alone.
    SourceFile file = {};
    /// Null unless the recording is the sound of a video.
    std::shared_ptr<const Video> video = {};
    /// Sordino has recorded it, and no file of the user's holds it.
    bool isTake = false;
};

struct LoadOptions {
    /// Among the sound tracks, from 0. Without it, the file's main one.
    std::optional<int> track = std::nullopt;
    /// Sees the recording after each block, so that a view can show it as it loads. It starts again from
    /// nothing if a later part of the file has a higher rate or more channels.
    std::function<void(const Recording&)> onGrowth = {};
    /// See ReadOptions::mends.
    bool mends = true;
    /// See BlockStore::forOnePassOver().
    bool isForOnePass = false;
};

/// Decodes a whole file into `store`, so that nothing that happens to the file later can change the sound.
Recording loadRecording(const std::filesystem::path& path, const BlockStore& store, const Job& job = {},
                        const LoadOptions& options = {});

} // namespace sordino
