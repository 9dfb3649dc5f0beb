#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <string>

namespace sordino::test {

inline std::string_view fuzzedBytes(const std::uint8_t* data, std::size_t size)
{
    return {reinterpret_cast<const char*>(data), size};
}

/// libFuzzer reports a crash, with the input that caused it.
inline void require(bool holds)
{
    if (!holds) {
        std::abort();
    }
}

/// The path of a file in memory that holds `bytes` until the next call.
inline std::string fileHolding(std::string_view bytes)
{
    static const int descriptor = memfd_create("fuzzed", 0);
    require(ftruncate(descriptor, 0) == 0 &&
            pwrite(descriptor, bytes.data(), bytes.size(), 0) == std::ssize(bytes));
    return "/proc/self/fd/" + std::to_string(descriptor);
}

} // namespace sordino::test
