#include "core/stages/repair/smoothing.h"

#include "core/dsp/banded_matrix.h"

#include <array>

namespace sordino {

std::vector<std::complex<double>> smoothFirstOrder(std::span<const std::complex<double>> values,
                                                   std::span<const double> weights,
                                                   std::span<const double> stiffness)
{
    // The equations are tridiagonal. Going forwards gathers the weight and the weighted sum of all values up
    // to each, of which a share passes on to the next. Going back solves for the curve.
    std::vector<std::complex<double>> smooth(values.size());
    std::vector<double> passedShares(values.size());
    double weight = 0;
    std::complex<double> sum;
    for (std::size_t index = 0; index < values.size(); ++index) {
        const double link = index < stiffness.size() ? stiffness[index] : 0;
        weight += weights[index];
        sum += weights[index] * values[index];
        const double inverse = 1 / (weight + link);
        smooth[index] = sum * inverse;
        passedShares[index] = link * inverse;
        weight *= passedShares[index];
        sum *= passedShares[index];
    }
    std::complex<double> later;
    for (std::size_t index = values.size(); index-- > 0;) {
        later = smooth[index] += passedShares[index] * later;
    }
    return smooth;
}

std::vector<double> smoothSecondOrder(std::span<const double> values, std::span<const double> weights,
                                      double stiffness)
{
    constexpr std::array<double, 3> kSecondDifference{1, -2, 1};
    const auto size = static_cast<int>(values.size());
    BandedMatrix matrix(size, 2);
    std::vector<double> smooth(size);
    for (int index = 0; index < size; ++index) {
        smooth[index] = weights[index] * values[index];
        matrix.at(index, index) = weights[index];
    }
    for (int first = 0; first + 2 < size; ++first) {
        for (int row = 0; row < 3; ++row) {
            for (int column = 0; column <= row; ++column) {
                matrix.at(first + row, first + column) +=
                    stiffness * kSecondDifference.at(row) * kSecondDifference.at(column);
            }
        }
    }
    matrix.factor();
    matrix.solve(smooth);
    return smooth;
}

} // namespace sordino
