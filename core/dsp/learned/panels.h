#pragma once

#include "core/audio/frame_range.h"
#include "core/dsp/learned/kernels.h"

#include <hwy/aligned_allocator.h>

#include <algorithm>
#include <new>

namespace sordino::learned {

template <typename Value>
using Aligned = hwy::AlignedFreeUniquePtr<Value[]>; // NOLINT(modernize-avoid-c-arrays): Highway's own type

/// Uninitialised memory, aligned so that no SIMD vector straddles two cache lines.
template <typename Value>
Aligned<Value> alignedUncleared(std::size_t count)
{
    auto values = hwy::AllocateAligned<Value>(count);
    if (!values) {
        throw std::bad_alloc();
    }
    return values;
}

template <typename Value>
Aligned<Value> alignedZeros(std::size_t count)
{
    auto values = alignedUncleared<Value>(count);
    std::fill_n(values.get(), count, Value{0});
    return values;
}

/// A matrix of `depth` rows is stored in panels of kColumnBlock columns, each row by row.
constexpr std::ptrdiff_t panelIndex(int k, int column, int depth)
{
    return (column / kColumnBlock * depth + k) * kColumnBlock + column % kColumnBlock;
}

/// The matrix of `weightAt(k, column)`, in panels. Zeros fill up the last one.
template <typename WeightAt>
auto panelsOf(int depth, int columns, const WeightAt& weightAt)
{
    auto panels =
        alignedZeros<decltype(weightAt(0, 0))>(ceilDivide(columns, kColumnBlock) * depth * kColumnBlock);
    for (int column = 0; column < columns; ++column) {
        for (int k = 0; k < depth; ++k) {
            panels[panelIndex(k, column, depth)] = weightAt(k, column);
        }
    }
    return panels;
}

} // namespace sordino::learned
