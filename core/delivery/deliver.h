#pragma once

#include "core/audio/sample_format.h"
#include "core/base/system/staged_file.h"
#include "core/document/project.h"

namespace sordino {

enum class Product { Result, Removed };

/// What is to be written, and where.
struct Delivery {
    /// Its extension gives the type.
    std::filesystem::path path;
    IfExists ifExists = IfExists::Refuse;
    /// Without it, the source's.
    std::optional<SampleFormat> format = std::nullopt;
    Product product = Product::Result;
    /// Without it, all.
    std::optional<FrameRange> part = std::nullopt;
};

struct Delivered {
    TreatedAudio treated;
    /// What the steps have to say about the recording.
    Messages remarks;
    /// About all that the file does not hold.
    Messages warnings;
    /// None for a lossy codec.
    std::optional<SampleFormat> format;
};

/// Treats a revision and writes the result, with the metadata and the picture. Every export goes through
/// here. `input` is of the revision's audio; work that other chains on it still hold is not done again.
Delivered deliver(const Revision& revision, const ChainInput& input, const Treatment& treatment,
                  const Delivery& delivery, const Job& job = {});

/// The same for a project's chosen candidate, or for its recording if it has none, in one pass.
Delivered deliver(const Project& project, const Delivery& delivery, const BlockStore& store,
                  const Job& job = {});

} // namespace sordino
