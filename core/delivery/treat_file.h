#pragma once

#include "core/delivery/deliver.h"
#include "core/document/edit.h"

namespace sordino {

struct FileRequest {
    std::filesystem::path input;
    Delivery output;
    /// Whether the output's folder is made if it is missing.
    bool makesFolder = true;
    /// Among the sound tracks, from 0. Without it, the file's main one.
    std::optional<int> track = std::nullopt;
    /// The part to treat, once the recording is known. Without it, all.
    std::function<FrameRange(const Audio&)> range = {};
    /// Whether the repairs are added that the check-up is sure of.
    bool restores = false;
    /// The part to keep, and edits of the markers, tags and microphones, once the recording is known.
    std::function<FrameRange(const Audio&)> trim = {};
    std::function<std::vector<Edit>(const Revision&)> descriptions = {};
    /// Further recordings of the same event. If this is set but empty, the input's channels are the
    /// microphones.
    std::optional<std::vector<std::filesystem::path>> together = std::nullopt;
};

struct TreatedFile {
    TreatedAudio treated;
    /// As it was run.
    Treatment treatment;
    /// For each step.
    std::vector<Findings> findings;
    SampleFormat format;
    Messages warnings;
    std::vector<DeliveredFile> files;
    /// What was treated.
    RevisionPointer revision;
};

/// Runs a chain from one file to another in one pass, with the metadata and the picture.
TreatedFile treatFile(const FileRequest& request, const std::vector<Step>& steps,
                      const NoiseEstimators& estimators, const BlockStore& store, const Job& job = {});

} // namespace sordino
