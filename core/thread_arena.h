#pragma once

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/task_arena.h>

#include <optional>

namespace sordino {

/// Calls `work(threadCount)` with TBB's algorithms held to `threads` threads; 0 means one for each core.
template <typename Work>
void withThreads(int threads, const Work& work)
{
    const int cores = tbb::info::default_concurrency();
    const int count = threads > 0 ? threads : cores;
    std::optional<tbb::global_control> moreThanCores;
    if (count > cores) {
        moreThanCores.emplace(tbb::global_control::max_allowed_parallelism, count);
    }
    tbb::task_arena(count).execute([&] { work(count); });
}

} // namespace sordino
