#pragma once

#include "core/render/treatment.h"

namespace sordino {

struct Revision;
using RevisionPointer = std::shared_ptr<const Revision>;

/// Noise that was learnt from another file.
struct OutsideNoise {
    std::string name;
    NoiseEstimate estimate;
};

/// What the user has given, beside the regions, to tell the noise by. All candidates share it.
struct NoiseAids {
    std::shared_ptr<const OutsideNoise> noise = {};
    /// A reference is one of the recording's channels, counted from 0, or another file.
    std::optional<int> referenceChannel = std::nullopt;
    RevisionPointer referenceFile = {};

    /// For the audio of `revision`, as it is or repaired.
    NoiseEstimator estimatorFor(const Revision& revision) const;

    /// Null if there is none.
    std::shared_ptr<const Reference> referenceFor(const Audio& audio, const BlockStore& store,
                                                  const Job& job) const;

    bool operator==(const NoiseAids&) const = default;
};

/// Does all that comes before rendering.
RenderRequest requestFor(const Revision& revision, const Treatment& treatment, const NoiseAids& aids,
                         const BlockStore& store, const Job& job = {});

} // namespace sordino
