#include "core/stages/repair/sparse_declipper.h"

#include "core/audio/frame_range.h"
#include "core/dsp/fft_batch.h"
#include "core/dsp/frame_kernels.h"
#include "core/dsp/window.h"

#include <array>
#include <utility>

namespace sordino {
namespace {

/// Clipping spreads weak energy over the spectrogram. Each step shrinks the cells that are weak along with
/// their neighbours in time, and takes the clipped samples from the result. Only frames that hold clipped
/// samples are worked on.
class SparseDeclipper {
public:
    /// `samples` must reach a frame beyond the clipped ones. `overlap` frames lie over each sample.
    SparseDeclipper(std::vector<float> samples, std::span<const ClippedSample> clipped, int frameLength,
                    int overlap)
        : samples_(std::move(samples)), clipped_(clipped), length_(frameLength), hop_(frameLength / overlap),
          fft_(frameLength),
          window_(makeUnitEnergyWindow(overlap > 2 ? WindowShape::Hann : WindowShape::Sine, frameLength)),
          rows_(FftBatch::kRows * frameLength), sums_(samples_.size())
    {
        for (const ClippedSample sample : clipped) {
            const int after = starts_.empty() ? 0 : starts_.back() + hop_;
            for (int start = std::max(after, (sample.index - length_) / hop_ * hop_ + hop_);
                 start <= sample.index; start += hop_) {
                starts_.push_back(start);
            }
        }
        frames_ = static_cast<int>(starts_.size());
        // The FFT needs room for whole batches.
        spectra_.resize(ceilDivide(frames_, FftBatch::kRows) * FftBatch::kRows * fft_.bins());
        powers_.resize(starts_.size() * fft_.bins());
    }

    /// The value of each clipped sample. The threshold falls geometrically from step to step.
    std::vector<float> solve(int steps, double firstThreshold, double lastThreshold)
    {
        // Much more than this, and held notes swing instead of settling.
        constexpr float kMomentum = 0.88F;
        const float scale = static_cast<float>(hop_) / static_cast<float>(length_);
        std::vector<float> values(clipped_.size());
        std::ranges::transform(clipped_, values.begin(),
                               [&](ClippedSample each) { return samples_[each.index]; });
        for (int step = 0; step < steps; ++step) {
            analyze();
            shrinkAndSynthesize(static_cast<float>(
                firstThreshold * std::pow(lastThreshold / firstThreshold, step / (steps - 1.0))));
            for (std::size_t each = 0; each < values.size(); ++each) {
                const auto [index, bound] = clipped_[each];
                const float found = scale * sums_[index];
                const float allowed = bound > 0 ? std::max(found, bound) : std::min(found, bound);
                samples_[index] = allowed + kMomentum * (allowed - std::exchange(values[each], allowed));
            }
        }
        return values;
    }

private:
    template <typename Value>
    static std::array<Value*, FftBatch::kRows> batchAt(Value* first, int stride)
    {
        std::array<Value*, FftBatch::kRows> rows{};
        std::ranges::generate(rows, [&] { return std::exchange(first, first + stride); });
        return rows;
    }

    std::span<Complex> spectrumOf(int frame)
    {
        return std::span(spectra_).subspan(frame * fft_.bins(), fft_.bins());
    }

    void analyze()
    {
        const auto rows = batchAt(rows_.data(), length_);
        std::ranges::fill(powers_, 0.0F);
        for (int first = 0; first < frames_; first += FftBatch::kRows) {
            const int count = std::min(FftBatch::kRows, frames_ - first);
            for (int row = 0; row < count; ++row) {
                kernels::multiply(window_, &samples_[starts_[first + row]], rows[row]);
            }
            fft_.forward(rows.data(), batchAt(spectrumOf(first).data(), fft_.bins()).data(), count);
            for (int frame = first; frame < first + count; ++frame) {
                kernels::addPower(spectrumOf(frame), 1, &powers_[frame * fft_.bins()]);
            }
        }
    }

    void shrinkAndSynthesize(float threshold)
    {
        const int bins = fft_.bins();
        const auto rows = batchAt(rows_.data(), length_);
        std::vector<float> gains(bins);
        const float least = threshold * threshold;
        std::ranges::fill(sums_, 0.0F);
        for (int first = 0; first < frames_; first += FftBatch::kRows) {
            const int end = std::min(first + FftBatch::kRows, frames_);
            for (int frame = first; frame < end; ++frame) {
                // A neighbour with no clipped sample is not analysed, so this frame's power is used for it.
                const auto powerOf = [&](int other) {
                    const bool isBeside =
                        other >= 0 && other < frames_ && std::abs(starts_[other] - starts_[frame]) == hop_;
                    return &powers_[(isBeside ? other : frame) * bins];
                };
                const float* const before = powerOf(frame - 1);
                const float* const own = powerOf(frame);
                const float* const after = powerOf(frame + 1);
                for (int bin = 0; bin < bins; ++bin) {
                    gains[bin] = 1 - least / std::max(before[bin] + 2 * own[bin] + after[bin], least);
                }
                kernels::scaleBins(spectrumOf(frame), gains.data());
            }
            fft_.inverse(batchAt(spectrumOf(first).data(), bins).data(), rows.data(), end - first);
            for (int frame = first; frame < end; ++frame) {
                kernels::addProducts(window_, rows[frame - first], &sums_[starts_[frame]]);
            }
        }
    }

    std::vector<float> samples_;
    std::span<const ClippedSample> clipped_;
    int length_;
    int hop_;
    FftBatch fft_;
    std::vector<float> window_;
    /// Where each frame that is worked on starts.
    std::vector<int> starts_;
    int frames_ = 0;
    std::vector<float> rows_;
    std::vector<Complex> spectra_;
    std::vector<float> powers_;
    std::vector<float> sums_;
};

} // namespace

std::vector<float> sparselyRestored(std::vector<float> samples, std::span<const ClippedSample> clipped,
                                    int frameLength, const DeclipEffort& effort)
{
    double level = 0;
    for (const ClippedSample sample : clipped) {
        level += std::abs(sample.bound) / static_cast<double>(clipped.size());
    }
    return SparseDeclipper(std::move(samples), clipped, frameLength, effort.framesOverEachSample)
        .solve(effort.steps, effort.firstThreshold * level, effort.lastThreshold * level);
}

} // namespace sordino
