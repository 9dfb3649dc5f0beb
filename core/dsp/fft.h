#pragma once

#include <complex>
#include <memory>
#include <span>

struct kiss_fftr_state;

namespace sordino {

using Complex = std::complex<float>;

/// The same as `a * b` for finite values. The operator also checks for infinities, and so does not vectorise.
inline Complex product(Complex a, Complex b)
{
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// The real FFT, unscaled: forward then inverse multiplies by size(). One object serves one thread.
class Fft {
public:
    /// `size` must be even, and should be a fast size.
    explicit Fft(int size);

    int size() const { return size_; }
    int bins() const { return size_ / 2 + 1; }

    void forward(std::span<const float> samples, std::span<Complex> spectrum);
    void inverse(std::span<const Complex> spectrum, std::span<float> samples);

private:
    using Plan = std::unique_ptr<kiss_fftr_state, void (*)(void*)>;

    Plan makePlan(bool inverse) const;

    int size_;
    Plan forward_;
    Plan inverse_;
};

/// The smallest even size of at least `size`, and 4, whose only factors are 2, 3 and 5.
int fastSizeAtLeast(int size);

/// The fast size closest to a duration. It is a multiple of 16, so that usual overlaps divide it.
int fastSizeNear(double milliseconds, int sampleRate);

} // namespace sordino
