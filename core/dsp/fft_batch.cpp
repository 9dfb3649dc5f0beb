#include "core/dsp/fft_batch.h"

namespace sordino {
namespace {

class RowByRowPlan final : public FftBatch::Plan {
public:
    explicit RowByRowPlan(int size) : fft_(size), size_(size), bins_(fft_.bins()) {}

    void forward(const float* const* samples, Complex* const* spectra, int wanted) override
    {
        for (int row = 0; row < wanted; ++row) {
            fft_.forward({samples[row], size_}, {spectra[row], bins_});
        }
    }

    void inverse(const Complex* const* spectra, float* const* samples, int wanted) override
    {
        for (int row = 0; row < wanted; ++row) {
            fft_.inverse({spectra[row], bins_}, {samples[row], size_});
        }
    }

private:
    Fft fft_;
    std::size_t size_;
    std::size_t bins_;
};

} // namespace

std::unique_ptr<FftBatch::Plan> FftBatch::rowByRowPlan(int size)
{
    return std::make_unique<RowByRowPlan>(size);
}

#ifdef SORDINO_KISSFFT_RUNS_ON_VECTORS
FftBatch::FftBatch(int size) : size_(size), plan_(vectorPlan(size)) {}
#else
FftBatch::FftBatch(int size) : size_(size), plan_(rowByRowPlan(size)) {}
#endif

} // namespace sordino
