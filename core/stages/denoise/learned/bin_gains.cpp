#include "core/stages/denoise/learned/bin_gains.h"

#include "core/dsp/frame_kernels.h"
#include "core/dsp/learned/layout.h"

#include <numeric>

namespace sordino::learned {

void spreadOverBins(std::span<const float> bandGains, std::span<float> gains)
{
    const auto upTo = [&](int bin) {
        return gains.begin() + std::min<std::ptrdiff_t>(bin, std::ssize(gains));
    };
    std::copy_n(bandGains.begin(), upTo(kSingleBinBands) - gains.begin(), gains.begin());
    for (int band = kSingleBinBands; band < kBands; ++band) {
        std::fill(upTo(kBandEdges[band]), upTo(kBandEdges[band + 1]), bandGains[band]);
    }
    std::fill(upTo(kModelBins), gains.end(), bandGains.back());
}

void keepUltrasound(const Spectra& spectra, std::span<const float> noise, std::span<float> gains)
{
    // The mean of this many bins of noise hardly ever reaches kThreshold times its expected power.
    constexpr int kGroup = 32;
    constexpr float kThreshold = 3;
    const auto bins = static_cast<int>(gains.size());
    if (bins <= kModelBins) {
        return;
    }
    const auto ratioBelow = [&](int end) {
        const auto sum = [](std::span<const float> values) {
            return std::reduce(values.begin(), values.end(), 0.0);
        };
        std::array<float, kGroup> power{};
        for (int channel = 0; channel < spectra.channels(); ++channel) {
            kernels::addPower(spectra.channel(channel).subspan(end - kGroup, kGroup), 1, power.data());
        }
        return sum(power) / spectra.channels() / sum(noise.subspan(end - kGroup, kGroup));
    };
    // If the model removes more in its top bins than the profile predicts, the profile is assumed to be too
    // low above them as well, and the threshold rises by that factor.
    const double threshold = kThreshold * std::max(ratioBelow(kModelBins) * (1 - gains[kModelBins - 1]), 1.0);
    for (int first = kModelBins; first < bins; first += kGroup) {
        const int end = std::min(first + kGroup, bins);
        const auto gain = static_cast<float>(1 - threshold / std::max(ratioBelow(end), threshold));
        std::fill(gains.begin() + first, gains.begin() + end, std::max(gain, gains[first]));
    }
}

} // namespace sordino::learned
