#pragma once

#include "core/dsp/learned/kernels.h"

namespace sordino::learned {

/// Where a product of matrices goes, [row][column], and what is added to it.
struct Sums {
    float* values;
    /// A value for each column, or null.
    const float* bias = nullptr;
    /// A value for each row and column, or null. It may be `values`.
    const float* residual = nullptr;
};

/// sums[row][column] = the sum over k of left[row * leftStride + k] * right[k][column].
struct MatrixProduct {
    const float* left;
    int leftStride;
    /// As panelsOf() lays it out.
    const float* right;
    Sums sums;
    int rows;
    /// A multiple of kColumnBlock.
    int columns;
    int depth;
    /// What the caller will read next. It is fetched into the cache while the processor multiplies.
    std::span<const float> upcoming = {};
};

/// A row's result does not depend on where in the matrix it stands.
void multiply(const MatrixProduct& product);

} // namespace sordino::learned
