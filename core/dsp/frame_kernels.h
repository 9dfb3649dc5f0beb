#pragma once

#include <complex>
#include <span>

/// What an STFT does to every sample and bin, in the widest vectors that the processor has.
/// The first span gives the length.
namespace sordino::kernels {

void multiply(std::span<const float> a, const float* b, float* products);
void addProducts(std::span<const float> a, const float* b, float* sums);

/// Adds `share` of each bin's power.
void addPower(std::span<const std::complex<float>> spectrum, float share, float* power);
void scaleBins(std::span<std::complex<float>> spectrum, const float* gains);

} // namespace sordino::kernels
