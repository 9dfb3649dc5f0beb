#include "app/gui/heap_settings.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace sordino {

void keepHeapsSmall()
{
#ifdef __GLIBC__
    // Left alone, glibc keeps audio in each thread's heap, which stays as large as its largest job.
    // NOLINTBEGIN(concurrency-mt-unsafe): no other thread runs yet
    mallopt(M_ARENA_MAX, 2);
    mallopt(M_MMAP_THRESHOLD, 128 << 10);
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    // NOLINTEND(concurrency-mt-unsafe)
#endif
}

} // namespace sordino
