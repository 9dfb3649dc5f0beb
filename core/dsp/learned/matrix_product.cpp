#include "core/dsp/learned/matrix_product.h"

#include <cassert>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/learned/matrix_product.cpp"
#include <hwy/foreach_target.h> // must come before highway.h

#include "core/dsp/learned/tile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace sordino::learned::HWY_NAMESPACE {

/// The copy of `product` tells the compiler that no store changes it.
void multiplyInTiles(const MatrixProduct product)
{
    // Each row of `left` needs a register for its address, and eight is as many as are free.
    constexpr int kHeight = std::min(kMostTileRows, 8);
    const Sums sums = product.sums;
    Prefetcher upcoming(product.upcoming, product.rows * product.columns / (2 * kHeight * kLanes));
    forEachTile<kHeight>(product.rows, product.columns, [&](auto tile) HWY_ATTR {
        upcoming.step();
        if (sums.residual != nullptr) {
            tile.load(sums.residual);
        }
        if (sums.bias != nullptr) {
            tile.forEach([&](auto& sum, int column, int /*index*/)
                             HWY_ATTR { sum = hn::Add(sum, hn::LoadU(Floats(), sums.bias + column)); });
        }
        tile.addProduct(product.left, product.leftStride, product.depth, product.right, product.depth);
        tile.store(sums.values);
    });
}

} // namespace sordino::learned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino::learned {

HWY_EXPORT(multiplyInTiles);

void multiply(const MatrixProduct& product)
{
    assert(product.columns % kColumnBlock == 0);
    HWY_DYNAMIC_DISPATCH(multiplyInTiles)(product);
}

} // namespace sordino::learned
#endif
