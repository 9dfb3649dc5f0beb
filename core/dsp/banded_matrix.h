#pragma once

#include <span>
#include <vector>

namespace sordino {

/// A symmetric, positive definite matrix that is zero further than `bandwidth` from its diagonal. Starts as
/// zeros.
class BandedMatrix {
public:
    BandedMatrix(int size, int bandwidth)
        : size_(size), bandwidth_(bandwidth), values_(size * (bandwidth + 1))
    {
    }

    /// Only the lower triangle is stored: `column` must be from `row` - `bandwidth` to `row`.
    double& at(int row, int column) { return values_[(row + 1) * bandwidth_ + column]; }
    double at(int row, int column) const { return values_[(row + 1) * bandwidth_ + column]; }

    /// Replaces the matrix A by its Cholesky factor L. Call it before solveLower() or solve().
    void factor();

    /// Solves L x = `values` in place. With fewer values than rows, it uses the upper left corner of L.
    void solveLower(std::span<double> values) const;

    /// Solves A x = `values` in place.
    void solve(std::span<double> values) const;

private:
    int size_;
    int bandwidth_;
    std::vector<double> values_;
};

} // namespace sordino
