#pragma once

#include "core/dsp/learned/matrix_product.h"
#include "core/dsp/learned/panels.h"

#include <cstdint>
#include <span>
#include <vector>

namespace sordino::learned {

/// The weights of a wide dense layer as 16-bit integers, whose products are about twice as fast as those of
/// floats. A result is off by about 0.03% of its usual size, as the stored half-precision weights already
/// are.
class QuantisedMatrix {
public:
    /// Two 16-bit integers: one value from each half of a row or column.
    using Pair = std::int32_t;

    /// Both sizes of the matrix must be multiples of this.
    static constexpr int kBlock = 32;

    /// `weights` is [column][depth].
    QuantisedMatrix(int depth, std::span<const float> weights);

    /// Multiplies one or more `rows` [row][depth] by the matrix. No row's result depends on another row.
    /// `spare` is working memory.
    void multiply(std::span<const float> rows, Sums sums, std::vector<Pair>& spare) const;

private:
    int depth_;
    Aligned<Pair> panels_;
    /// What one unit of each column's integers stands for.
    std::vector<float> steps_;
};

} // namespace sordino::learned
