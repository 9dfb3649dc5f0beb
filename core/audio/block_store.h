#pragma once

#include "core/audio/block.h"
#include "core/base/system/user_folder.h"

#include <filesystem>

namespace sordino {

/// Stores blocks: in memory while a budget allows, and on disk after that. Thread-safe. Copies share one
/// budget, and blocks may outlive the store.
class BlockStore {
public:
    static constexpr std::size_t kDefaultMemoryBytes = std::size_t{96} << 20;

    /// `folder` is not touched until the budget is spent.
    explicit BlockStore(std::filesystem::path folder = userCacheFolder(),
                        std::size_t memoryBytes = kDefaultMemoryBytes);

    template <typename Sample>
    SharedBlock keep(SampleBuffer<Sample> samples) const;

    /// Returns this store if `samples` fit its memory budget, else one that keeps every block on disk. A
    /// single pass over hours of audio gains nothing from having the first minutes in memory.
    BlockStore forOnePassOver(std::int64_t samples) const;

    std::size_t bytesInMemory() const;

private:
    struct State;
    std::shared_ptr<State> state_;
};

} // namespace sordino
