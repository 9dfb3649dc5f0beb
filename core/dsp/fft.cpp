#include "core/dsp/fft.h"

#include <kiss_fftr.h>

#include <cassert>
#include <stdexcept>

namespace sordino {

static_assert(sizeof(Complex) == sizeof(kiss_fft_cpx));

Fft::Fft(int size) : size_(size), forward_(makePlan(false)), inverse_(nullptr, std::free) {}

void Fft::forward(std::span<const float> samples, std::span<Complex> spectrum)
{
    assert(std::ssize(samples) == size() && std::ssize(spectrum) == bins());
    kiss_fftr(forward_.get(), samples.data(), reinterpret_cast<kiss_fft_cpx*>(spectrum.data()));
}

void Fft::inverse(std::span<const Complex> spectrum, std::span<float> samples)
{
    assert(std::ssize(samples) == size() && std::ssize(spectrum) == bins());
    if (!inverse_) {
        inverse_ = makePlan(true);
    }
    kiss_fftri(inverse_.get(), reinterpret_cast<const kiss_fft_cpx*>(spectrum.data()), samples.data());
}

Fft::Plan Fft::makePlan(bool inverse) const
{
    if (size_ < 2 || size_ % 2 != 0) {
        throw std::invalid_argument("the size of a real FFT must be even");
    }
    Plan plan(kiss_fftr_alloc(size_, inverse ? 1 : 0, nullptr, nullptr), std::free);
    if (!plan) {
        throw std::bad_alloc();
    }
    return plan;
}

int fastSizeAtLeast(int size)
{
    return kiss_fftr_next_fast_size_real(std::max(size, 4));
}

int fastSizeNear(double milliseconds, int sampleRate)
{
    const double wanted = milliseconds * sampleRate / 1000;
    const auto distance = [&](int size) { return std::abs(std::log(size / wanted)); };
    int best = 16;
    for (const int oddFactor : {1, 3, 5, 9, 15}) {
        for (int size = 16 * oddFactor; size < 2 * wanted; size *= 2) {
            best = distance(size) < distance(best) ? size : best;
        }
    }
    return best;
}

} // namespace sordino
