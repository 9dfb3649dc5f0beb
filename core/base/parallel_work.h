#pragma once

#include "core/base/job.h"

#include <cstddef>

namespace sordino {

/// Calls `work` with each index below `count` on the job's threads, and reports the progress.
void forEachInParallel(std::size_t count, const Job& job, const std::function<void(std::size_t)>& work);

/// Work in three stages: `take` returns an item's Work, and running that returns its Finish.
struct Pipeline {
    using Finish = std::function<void()>;
    using Work = std::function<Finish()>;

    /// Called one at a time, until it returns nothing. Finishing happens one at a time too, in this order.
    std::function<Work()> take;
    /// Otherwise the work runs on all threads at once.
    bool worksInOrder = false;
};

/// At most two items for each thread are under way. 0 threads means one for each core.
void runPipeline(const Pipeline& pipeline, int threads);

} // namespace sordino
