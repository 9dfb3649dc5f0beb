#pragma once

#include "core/audio/frame_range.h"
#include "core/dsp/learned/kernels.h"

#include <hwy/aligned_allocator.h>

#include <algorithm>
#include <new>

namespace sordino::learned {

// NOLINTNEXTLINE(modernize-avoid-c-arrays): Highway's own type
using AlignedFloats = hwy::AlignedFreeUniquePtr<float[]>;

/// No vector of them lies across two lines of the cache. They start as zeros.
inline AlignedFloats alignedFloats(std::size_t count)
{
    auto values = hwy::AllocateAligned<float>(count);
    if (!values) {
        throw std::bad_alloc();
    }
    std::fill_n(values.get(), count, 0.0F);
    return values;
}

/// The matrix of `weightAt(k, column)`, laid out for MatrixProduct::right. Zeros fill up its last block.
template <typename WeightAt>
AlignedFloats panelsOf(int depth, int columns, const WeightAt& weightAt)
{
    auto panels = alignedFloats(ceilDivide(columns, kColumnBlock) * depth * kColumnBlock);
    for (int column = 0; column < columns; ++column) {
        for (int k = 0; k < depth; ++k) {
            panels[(column / kColumnBlock * depth + k) * kColumnBlock + column % kColumnBlock] =
                weightAt(k, column);
        }
    }
    return panels;
}

} // namespace sordino::learned
