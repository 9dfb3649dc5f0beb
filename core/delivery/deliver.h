#pragma once

#include "core/base/system/staged_file.h"
#include "core/delivery/verdict.h"
#include "core/document/project.h"

namespace sordino {

enum class Product { Result, Removed };

/// What is to be written, and where.
struct Delivery {
    /// Its extension gives the type. With a split, see partsAtMarkers().
    std::filesystem::path path;
    IfExists ifExists = IfExists::Refuse;
    ExportSettings settings = {};
    Product product = Product::Result;
    /// Without it, all.
    std::optional<FrameRange> part = std::nullopt;
    /// A last step that sets the loudness is for `part` alone, and not for the whole that it is taken from.
    bool levelsPart = false;
    /// The treatment's own loudness, or its Reduction, holds even where the destination asks for another.
    bool insistsOnLoudness = false;
    bool insistsOnReduction = false;
};

struct DeliveredFile {
    std::filesystem::path path;
    /// For a destination: of the file as it decodes.
    std::optional<Verdict> verdict = std::nullopt;
};

/// A chain's last step, which set the loudness once the sound had been converted.
struct LateStep {
    std::size_t index;
    Step step;
    Findings findings;
};

struct Delivered {
    /// A LateStep is off in it.
    TreatedAudio treated;
    /// What the steps have to say about the recording.
    Messages remarks;
    /// About all that the files do not hold, and what was changed to make them.
    Messages warnings;
    /// None for a lossy codec.
    std::optional<SampleFormat> format;
    std::vector<DeliveredFile> files;
    std::optional<LateStep> lateStep = std::nullopt;
};

/// Treats a revision and writes the result, with the metadata and the picture. Every export goes through
/// here. `input` is of the revision's audio; work that other chains on it still hold is not done again.
Delivered deliver(const Revision& revision, const ChainInput& input, const Treatment& treatment,
                  const Delivery& delivery, const Job& job = {});

/// The same for a project's chosen candidate, or for its recording if it has none, in one pass.
Delivered deliver(const Project& project, const Delivery& delivery, const BlockStore& store,
                  const Job& job = {});

} // namespace sordino
