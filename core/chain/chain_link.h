#pragma once

#include "core/chain/processed_audio.h"
#include "core/stages/stage.h"

namespace sordino {

/// A recording after the first steps of a chain. The links of one recording form a tree, in which chains that
/// start alike share their first links.
struct ChainLink {
    /// The recording itself.
    explicit ChainLink(std::shared_ptr<const Analysis> recording);
    /// Runs one more step, on the frames `range`.
    ChainLink(const ChainLink& before, const Step& step, FrameRange range, const ChunkStorage& storage,
              const Job& job);

    /// The link that follows this one with `step`: one that is still in use, or else a new one.
    std::shared_ptr<const ChainLink> followedBy(const Step& step, FrameRange range,
                                                const ChunkStorage& storage, const Job& job) const;

    Plan plan;
    LazyAudio sound;
    std::shared_ptr<const Analysis> analysis;
    mutable std::atomic<double> renderSeconds = 0;

private:
    struct Successor {
        Step step;
        FrameRange range;
        std::weak_ptr<const ChainLink> link;
    };

    mutable std::mutex mutex_;
    mutable std::vector<Successor> successors_;
};

} // namespace sordino
