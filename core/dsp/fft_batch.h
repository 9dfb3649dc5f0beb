#pragma once

#include "core/dsp/fft.h"

#include <vector>

namespace sordino {

/// Real FFTs of several rows at once, scaled like Fft and several times as fast: KissFFT's template runs
/// on vectors that hold one sample of each row. A row's result depends neither on its place nor on the other
/// rows. One object serves one thread.
class FftBatch {
public:
    static constexpr int kRows = 16;

    /// `size` must be one that fastSizeAtLeast() gives.
    explicit FftBatch(int size);

    int size() const { return size_; }
    int bins() const { return size_ / 2 + 1; }

    /// Each of the kRows rows has size() samples or bins() bins. Those after the first `wanted` may be
    /// transformed too, or be left as they are.
    void forward(const float* const* samples, Complex* const* spectra, int wanted = kRows)
    {
        plan_->forward(samples, spectra, wanted);
    }
    void inverse(const Complex* const* spectra, float* const* samples, int wanted = kRows)
    {
        plan_->inverse(spectra, samples, wanted);
    }

    class Plan {
    public:
        virtual ~Plan() = default;
        virtual void forward(const float* const* samples, Complex* const* spectra, int wanted) = 0;
        virtual void inverse(const Complex* const* spectra, float* const* samples, int wanted) = 0;
    };

    /// The fallback for where KissFFT's template does not compile for vectors; see cmake/BatchedFft.cmake.
    static std::unique_ptr<Plan> rowByRowPlan(int size);

private:
    static std::unique_ptr<Plan> vectorPlan(int size);

    int size_;
    std::unique_ptr<Plan> plan_;
};

} // namespace sordino
