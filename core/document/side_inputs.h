#pragma once

#include "core/chain/chain.h"

namespace sordino {

struct Revision;
using RevisionPointer = std::shared_ptr<const Revision>;

/// Noise that was learnt from another file.
struct OutsideNoise {
    std::string name;
    NoiseEstimate estimate;
};

/// The noise profile and the reference that the user has given, if any. All candidates share them.
struct SideInputs {
    std::shared_ptr<const OutsideNoise> noise = {};
    /// A reference is one of the recording's channels, counted from 0, or another file.
    std::optional<int> referenceChannel = std::nullopt;
    RevisionPointer referenceFile = {};

    /// For chains that start from the audio of `revision`. It works on snapshots.
    ProfileEstimator profileEstimatorFor(const Revision& revision) const;

    /// Null if there is none.
    std::shared_ptr<const Reference> referenceFor(const Audio& audio, const BlockStore& store,
                                                  const Job& job) const;

    bool operator==(const SideInputs&) const = default;
};

ChainInput chainInputOf(const Revision& revision, const SideInputs& sideInputs, const ChunkStorage& storage);

} // namespace sordino
