#include "core/stages/repair/smoothing.h"

#include "core/dsp/banded_matrix.h"

#include <array>

namespace sordino {

std::vector<std::complex<double>> smoothFirstOrder(std::span<const std::complex<double>> values,
                                                   std::span<const double> weights,
                                                   std::span<const double> stiffness)
{
    const auto size = static_cast<int>(values.size());
    BandedMatrix matrix(size, 1);
    std::vector<double> real(size);
    std::vector<double> imaginary(size);
    for (int index = 0; index < size; ++index) {
        real[index] = weights[index] * values[index].real();
        imaginary[index] = weights[index] * values[index].imag();
        matrix.at(index, index) = weights[index];
        if (index > 0) {
            matrix.at(index - 1, index - 1) += stiffness[index - 1];
            matrix.at(index, index) += stiffness[index - 1];
            matrix.at(index, index - 1) = -stiffness[index - 1];
        }
    }
    matrix.factor();
    matrix.solve(real);
    matrix.solve(imaginary);
    std::vector<std::complex<double>> smooth(size);
    for (int index = 0; index < size; ++index) {
        smooth[index] = {real[index], imaginary[index]};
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
