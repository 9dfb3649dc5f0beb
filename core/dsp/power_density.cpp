#include "core/dsp/power_density.h"

#include "core/audio/silence.h"
#include "core/base/job.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/fft.h"
#include "core/dsp/frame_kernels.h"
#include "core/dsp/stft.h"
#include "core/dsp/window.h"

namespace sordino {
namespace {

/// Enough for an error of 0.3 dB in each bin.
constexpr Frames kMostWelchFrames = 200;

class WelchSum {
public:
    WelchSum(const Audio& audio, int frameLength)
        : audio_(audio), fft_(frameLength), samples_(FftBatch::kRows, {0, frameLength}),
          spectra_(FftBatch::kRows, fft_.bins()), sums_(audio.channels(), PowerDensity(fft_.bins()))
    {
    }

    /// A range shorter than a frame gets a window of its own length, so that it still counts.
    void addRange(FrameRange range, Frames hop, const std::stop_token& stop)
    {
        const Frames length = std::min<Frames>(fft_.size(), range.length());
        if (std::ssize(window_) != length) {
            window_ = makeUnitEnergyWindow(WindowShape::Hann, static_cast<int>(length));
        }
        const Frames slack = range.length() - length;
        const Frames count = ceilDivide(slack, hop) + 1;
        // Hann frames are nearly independent once they are half a frame apart.
        const double independent =
            std::min<double>(static_cast<double>(count), 1 + 2 * static_cast<double>(slack) / fft_.size());
        const double weight =
            independent / static_cast<double>(count * fft_.size()) * static_cast<double>(length);
        for (Frames index = 0; index < count; ++index) {
            throwIfStopped(stop);
            const Frames start = range.start + (count > 1 ? slack * index / (count - 1) : 0);
            addFrame({start, start + length}, static_cast<float>(weight));
        }
    }

    MeasuredDensity finish()
    {
        addWaitingRows();
        if (weight_ == 0) {
            return {};
        }
        const auto scale = static_cast<float>(2 / (weight_ * audio_.sampleRate()));
        for (PowerDensity& sum : sums_) {
            for (float& value : sum) {
                value *= scale;
            }
        }
        return {std::move(sums_), weight_};
    }

private:
    void addFrame(FrameRange range, float weight)
    {
        audio_.read(range, frame_);
        if (holdsSilence(frame_, range)) {
            return;
        }
        for (int channel = 0; channel < frame_.channels(); ++channel) {
            const auto row = samples_.channel(static_cast<int>(waiting_.size()));
            kernels::multiply(window_, frame_.channel(channel).data(), row.data());
            std::fill(row.begin() + range.length(), row.end(), 0.0F);
            waiting_.emplace_back(channel, weight);
            if (waiting_.size() == FftBatch::kRows) {
                addWaitingRows();
            }
        }
        weight_ += weight;
    }

    void addWaitingRows()
    {
        std::array<const float*, FftBatch::kRows> rows{};
        std::array<Complex*, FftBatch::kRows> spectra{};
        for (int row = 0; row < FftBatch::kRows; ++row) {
            rows[row] = samples_.channel(row).data();
            spectra[row] = spectra_.channel(row).data();
        }
        fft_.forward(rows.data(), spectra.data(), static_cast<int>(waiting_.size()));
        for (int row = 0; const auto& [channel, weight] : waiting_) {
            kernels::addPower(spectra_.channel(row++), weight, sums_[channel].data());
        }
        waiting_.clear();
    }

    const Audio& audio_;
    FftBatch fft_;
    AudioBuffer frame_;
    std::vector<float> window_;
    AudioBuffer samples_;
    Spectra spectra_;
    /// The channel and the weight of each row of samples_ that is filled.
    std::vector<std::pair<int, float>> waiting_;
    std::vector<PowerDensity> sums_;
    double weight_ = 0;
};

} // namespace

MeasuredDensity measureDensity(const Audio& audio, const std::vector<FrameRange>& ranges, int frameLength,
                               const std::stop_token& stop)
{
    Frames total = 0;
    for (const FrameRange range : ranges) {
        total += range.within(audio.range()).length();
    }
    const auto hop = std::max<Frames>({1, frameLength / 4, total / kMostWelchFrames});
    WelchSum sum(audio, frameLength);
    for (const FrameRange range : ranges) {
        if (const FrameRange present = range.within(audio.range()); !present.empty()) {
            sum.addRange(present, hop, stop);
        }
    }
    return sum.finish();
}

PowerDensity meanDensity(const std::vector<PowerDensity>& channels)
{
    PowerDensity mean(channels.empty() ? 0 : channels.front().size());
    const float share = 1.0F / static_cast<float>(channels.size());
    for (const PowerDensity& density : channels) {
        for (std::size_t bin = 0; bin < mean.size(); ++bin) {
            mean[bin] += share * density[bin];
        }
    }
    return mean;
}

double sumWithoutOffset(std::span<const float> spectrum)
{
    const auto rest = spectrum.subspan(std::min(kOffsetBins, spectrum.size()));
    return sumInLanes<double>(rest.size(), [=](std::size_t bin) { return rest[bin]; });
}

} // namespace sordino
