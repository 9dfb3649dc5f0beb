#include "core/base/system/process.h"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <thread>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace sordino {

std::vector<std::string> commandLineOf(int argc, const char* const* argv)
{
    return {argv, argv + argc};
}

void useTerminalAsOnUnix() {}

void keepHeapsSmall([[maybe_unused]] int largestReusedBytes)
{
#ifdef __GLIBC__
    // Left alone, glibc keeps audio in each thread's heap, which stays as large as its largest job.
    // NOLINTBEGIN(concurrency-mt-unsafe): no other thread allocates yet
    mallopt(M_ARENA_MAX, 2);
    mallopt(M_MMAP_THRESHOLD, largestReusedBytes);
    mallopt(M_TRIM_THRESHOLD, std::max(16 << 20, 4 * largestReusedBytes));
    // NOLINTEND(concurrency-mt-unsafe)
#endif
}

void surviveFileSizeLimit()
{
    std::signal(SIGXFSZ, SIG_IGN);
}

void lowerThreadPriority()
{
    // Other systems would lower the whole process.
#ifdef __linux__
    constexpr int kNicer = 10;
    const sched_param none{};
    sched_setscheduler(0, SCHED_BATCH, &none);
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, getpid()) + kNicer);
#endif
}

int mostThreads()
{
    // A few more than cores can help while some wait for the disk. Each one holds chunks of its own.
    constexpr rlim_t kLeastAllowed = 8;
    // Its stack, the address space of its heap, and its chunks.
    constexpr rlim_t kBytesPerThread = rlim_t{256} << 20;
    rlim_t most = std::max<rlim_t>(std::thread::hardware_concurrency(), kLeastAllowed);
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
        if (rlimit limit{}; getrlimit(resource, &limit) == 0) {
            most = std::clamp<rlim_t>(limit.rlim_cur / kBytesPerThread, 1, most);
        }
    }
    return static_cast<int>(most);
}

bool standardOutputIsTerminal()
{
    return isatty(STDOUT_FILENO) != 0;
}

bool standardErrorIsTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

} // namespace sordino
