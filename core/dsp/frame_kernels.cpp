#include "core/dsp/frame_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/frame_kernels.cpp"
#include <hwy/foreach_target.h> // must come before highway.h

#include "core/dsp/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace sordino::HWY_NAMESPACE {

void multiplyInLanes(std::span<const float> a, const float* b, float* products)
{
    inLanes(a.size(), [&](auto d, std::size_t at) HWY_ATTR {
        hn::StoreU(hn::Mul(hn::LoadU(d, &a[at]), hn::LoadU(d, b + at)), d, products + at);
    });
}

void addProductsInLanes(std::span<const float> a, const float* b, float* sums)
{
    inLanes(a.size(), [&](auto d, std::size_t at) HWY_ATTR {
        hn::StoreU(hn::MulAdd(hn::LoadU(d, &a[at]), hn::LoadU(d, b + at), hn::LoadU(d, sums + at)), d,
                   sums + at);
    });
}

void addPowerInLanes(std::span<const std::complex<float>> spectrum, float share, float* power)
{
    inLanes(spectrum.size(), [&](auto d, std::size_t at) HWY_ATTR {
        auto real = hn::Zero(d);
        auto imaginary = hn::Zero(d);
        hn::LoadInterleaved2(d, reinterpret_cast<const float*>(&spectrum[at]), real, imaginary);
        const auto own = hn::MulAdd(real, real, hn::Mul(imaginary, imaginary));
        hn::StoreU(hn::MulAdd(own, hn::Set(d, share), hn::LoadU(d, power + at)), d, power + at);
    });
}

void scaleBinsInLanes(std::span<std::complex<float>> spectrum, const float* gains)
{
    inLanes(spectrum.size(), [&](auto d, std::size_t at) HWY_ATTR {
        auto* const parts = reinterpret_cast<float*>(&spectrum[at]);
        auto real = hn::Zero(d);
        auto imaginary = hn::Zero(d);
        hn::LoadInterleaved2(d, parts, real, imaginary);
        const auto gain = hn::LoadU(d, gains + at);
        hn::StoreInterleaved2(hn::Mul(real, gain), hn::Mul(imaginary, gain), d, parts);
    });
}

} // namespace sordino::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sordino {

HWY_EXPORT(multiplyInLanes);
HWY_EXPORT(addProductsInLanes);
HWY_EXPORT(addPowerInLanes);
HWY_EXPORT(scaleBinsInLanes);

void kernels::multiply(std::span<const float> a, const float* b, float* products)
{
    HWY_DYNAMIC_DISPATCH(multiplyInLanes)(a, b, products);
}

void kernels::addProducts(std::span<const float> a, const float* b, float* sums)
{
    HWY_DYNAMIC_DISPATCH(addProductsInLanes)(a, b, sums);
}

void kernels::addPower(std::span<const std::complex<float>> spectrum, float share, float* power)
{
    HWY_DYNAMIC_DISPATCH(addPowerInLanes)(spectrum, share, power);
}

void kernels::scaleBins(std::span<std::complex<float>> spectrum, const float* gains)
{
    HWY_DYNAMIC_DISPATCH(scaleBinsInLanes)(spectrum, gains);
}

} // namespace sordino
#endif
