#pragma once

#include <memory>

namespace sordino {

/// A vector of numbers with this allocator does not set them to zero when it grows, which would cost as much
/// as filling them.
template <typename Value>
struct UnclearedAllocator {
    using value_type = Value; // NOLINT(readability-identifier-naming): the standard's name

    UnclearedAllocator() = default;
    template <typename Other>
    explicit UnclearedAllocator(const UnclearedAllocator<Other>& /*other*/)
    {
    }

    Value* allocate(std::size_t count) { return std::allocator<Value>().allocate(count); }
    void deallocate(Value* values, std::size_t count) { std::allocator<Value>().deallocate(values, count); }
    void construct(Value* place) { std::uninitialized_default_construct_n(place, 1); }

    bool operator==(const UnclearedAllocator&) const = default;
};

} // namespace sordino
