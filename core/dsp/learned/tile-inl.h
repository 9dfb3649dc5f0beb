// Matrix products in tiles whose sums stay in registers. Highway includes this once for each instruction set.

#if defined(SORDINO_TILE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef SORDINO_TILE_INL_H
#undef SORDINO_TILE_INL_H
#else
#define SORDINO_TILE_INL_H
#endif

#include "core/dsp/learned/panels.h"

#include <hwy/cache_control.h>
#include <hwy/highway.h>

#include <array>

HWY_BEFORE_NAMESPACE();
namespace sordino::learned::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, kColumnBlock>;
constexpr int kLanes = static_cast<int>(hn::MaxLanes(Floats()));

/// `Height` rows by `Vectors` vectors of a matrix of sums, which start at zero.
template <int Height, int Vectors>
class Tile {
public:
    Tile(int row, int column, int columns) : row_(row), column_(column), columns_(columns) {}

    /// Calls `visit(sum, column, index)` for each vector, whose first value has that index in the matrix.
    template <typename Visit>
    HWY_INLINE void forEach(const Visit& visit)
    {
        HWY_UNROLL(24)
        for (int cell = 0; cell < Height * Vectors; ++cell) {
            const int column = column_ + cell % Vectors * kLanes;
            visit(sums_[cell], column, (row_ + cell / Vectors) * columns_ + column);
        }
    }

    HWY_INLINE void load(const float* matrix)
    {
        forEach([=](auto& sum, int /*column*/, int index)
                    HWY_ATTR { sum = hn::LoadU(Floats(), matrix + index); });
    }

    HWY_INLINE void store(float* matrix)
    {
        forEach([=](auto& sum, int /*column*/, int index)
                    HWY_ATTR { hn::StoreU(sum, Floats(), matrix + index); });
    }

    /// Adds the products of `count` columns of `left` with as many rows of a matrix of `depth` rows in
    /// panels. `right` points at the first of those rows in the first panel.
    HWY_INLINE void addProduct(const float* left, std::ptrdiff_t leftStride, int count, const float* right,
                               int depth)
    {
        left += row_ * leftStride;
        right += panelIndex(0, column_, depth);
        const std::ptrdiff_t nextVector = panelIndex(0, kLanes, depth);
        HWY_UNROLL(1)
        for (const float* const end = left + count; left != end; ++left, right += kColumnBlock) {
            HWY_UNROLL(24)
            for (int cell = 0; cell < Height * Vectors; ++cell) {
                sums_[cell] =
                    hn::MulAdd(hn::Set(Floats(), left[cell / Vectors * leftStride]),
                               hn::LoadU(Floats(), right + cell % Vectors * nextVector), sums_[cell]);
            }
        }
    }

private:
    int row_;
    int column_;
    int columns_;
    std::array<hn::Vec<Floats>, Height * Vectors> sums_{};
};

/// The rows of a tile of two vectors that the registers hold beside the factors. Only the widest vectors come
/// with 32 registers.
constexpr int kMostTileRows = kLanes == kColumnBlock ? 12 : 6;

/// Covers a matrix with tiles of `Height` rows, and calls `work` with each.
template <int Height, typename Work>
HWY_INLINE void forEachTile(int rows, int columns, const Work& work)
{
    const auto coverStrip = [&]<int Vectors>(std::integral_constant<int, Vectors>, int column) HWY_ATTR {
        int row = 0;
        for (; row + Height <= rows; row += Height) {
            work(Tile<Height, Vectors>(row, column, columns));
        }
        for (; row < rows; ++row) {
            work(Tile<1, Vectors>(row, column, columns));
        }
    };
    int column = 0;
    for (; column + 2 * kLanes <= columns; column += 2 * kLanes) {
        coverStrip(std::integral_constant<int, 2>(), column);
    }
    if (2 * kLanes > kColumnBlock && column < columns) {
        coverStrip(std::integral_constant<int, 1>(), column);
    }
}

/// Fetches values into the cache a few lines at a time, since a burst would stall the processor.
class Prefetcher {
public:
    /// It is done after `steps` calls of step().
    Prefetcher(std::span<const float> values, int steps)
        : values_(values), linesPerStep_(ceilDivide(std::ssize(values), kLine * std::max(steps, 1)))
    {
    }

    HWY_INLINE void step()
    {
        for (int line = 0; line < linesPerStep_ && next_ < values_.size(); ++line, next_ += kLine) {
            hwy::Prefetch(&values_[next_]);
        }
    }

private:
    static constexpr int kLine = 64 / sizeof(float);

    std::span<const float> values_;
    std::int64_t linesPerStep_;
    std::size_t next_ = 0;
};

} // namespace sordino::learned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
