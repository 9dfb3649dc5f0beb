#pragma once

#include "core/job.h"

#include <cstddef>

namespace sordino {

/// Calls `work` with each index below `count` on the job's threads, and reports the progress.
void forEachInParallel(std::size_t count, const Job& job, const std::function<void(std::size_t)>& work);

} // namespace sordino
