#include "core/parallel_work.h"

#include "core/dsp/flush_to_zero.h"
#include "core/thread_arena.h"

#include <tbb/parallel_for.h>

#include <mutex>

namespace sordino {

void forEachInParallel(std::size_t count, const Job& job, const std::function<void(std::size_t)>& work)
{
    std::mutex reporting;
    double done = 0;
    withThreads(job.threads, [&](int /*threads*/) {
        tbb::parallel_for(std::size_t{0}, count, [&](std::size_t index) {
            const FlushToZero flushing;
            work(index);
            const std::scoped_lock lock(reporting);
            job.advance(++done / static_cast<double>(count));
        });
    });
}

} // namespace sordino
