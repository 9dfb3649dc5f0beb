#include "core/dsp/banded_matrix.h"

#include <algorithm>
#include <cmath>

namespace sordino {

void BandedMatrix::factor()
{
    // As a share of the diagonal element. Rounding can leave a pivot of a nearly singular matrix at or below
    // zero.
    constexpr double kLeastPivot = 1e-14;
    for (int row = 0; row < size_; ++row) {
        const int first = std::max(row - bandwidth_, 0);
        for (int earlier = first; earlier <= row; ++earlier) {
            double rest = at(row, earlier);
            for (int inner = first; inner < earlier; ++inner) {
                rest -= at(row, inner) * at(earlier, inner);
            }
            at(row, earlier) = earlier < row ? rest / at(earlier, earlier)
                                             : std::sqrt(std::max(rest, kLeastPivot * at(row, row)));
        }
    }
}

void BandedMatrix::solveLower(std::span<double> values) const
{
    for (int row = 0; row < std::ssize(values); ++row) {
        double rest = values[row];
        for (int column = std::max(row - bandwidth_, 0); column < row; ++column) {
            rest -= at(row, column) * values[column];
        }
        values[row] = rest / at(row, row);
    }
}

void BandedMatrix::solve(std::span<double> values) const
{
    solveLower(values);
    for (auto row = static_cast<int>(values.size()); row-- > 0;) {
        values[row] /= at(row, row);
        for (int column = std::max(row - bandwidth_, 0); column < row; ++column) {
            values[column] -= at(row, column) * values[row];
        }
    }
}

} // namespace sordino
