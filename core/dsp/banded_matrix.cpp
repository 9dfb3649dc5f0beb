#include "core/dsp/banded_matrix.h"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/banded_matrix.cpp"
#include <hwy/foreach_target.h> // must come before highway.h

#include "core/dsp/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace sordino::HWY_NAMESPACE {

/// Column by column. Each is its own values less the columns before it, which are kept in a copy where a
/// column lies in a row and is followed by zeros.
void factorInLanes(BandedMatrix& matrix, int size, int bandwidth)
{
    // As a share of the diagonal element. Rounding can leave a pivot of a nearly singular matrix at or below
    // zero.
    constexpr double kLeastPivot = 1e-14;
    const hn::ScalableTag<double> d;
    const auto lanes = static_cast<int>(hn::Lanes(d));
    const int stride = bandwidth + 1 + lanes;
    std::vector<double> columns(static_cast<std::size_t>(size) * stride);
    for (int pivot = 0; pivot < size; ++pivot) {
        double* const own = &columns[static_cast<std::size_t>(pivot) * stride];
        const int count = std::min(bandwidth + 1, size - pivot);
        for (int first = 0; first < count; first += lanes) {
            auto sum = hn::Zero(d);
            for (int back = std::min(bandwidth - first, pivot); back > 0; --back) {
                const double* const earlier = own - back * (stride - 1);
                sum = hn::MulAdd(hn::Set(d, *earlier), hn::LoadU(d, earlier + first), sum);
            }
            hn::StoreU(sum, d, own + first);
        }
        double& diagonal = matrix.at(pivot, pivot);
        diagonal = std::sqrt(std::max(diagonal - own[0], kLeastPivot * diagonal));
        const double inverse = 1 / diagonal;
        for (int below = 1; below < count; ++below) {
            double& value = matrix.at(pivot + below, pivot);
            own[below] = value = (value - own[below]) * inverse;
        }
    }
}

} // namespace sordino::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino {

HWY_EXPORT(factorInLanes);

void BandedMatrix::factor()
{
    HWY_DYNAMIC_DISPATCH(factorInLanes)(*this, size_, bandwidth_);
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
#endif
