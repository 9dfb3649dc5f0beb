#include "core/noise/noise_power.h"

#include "core/dsp/decibels.h"

#include <numeric>

namespace sordino {
namespace {

/// How a window spreads a tone's power, by distance in bins.
class Leakage {
public:
    static constexpr double kReachInBins = 32;

    explicit Leakage(WindowShape shape)
    {
        Fft fft(kLength * kStepsPerBin);
        std::vector<float> window = makeWindow(shape, kLength);
        window.resize(fft.size());
        std::vector<Complex> spectrum(fft.bins());
        fft.forward(window, spectrum);
        std::transform(spectrum.begin(), spectrum.end(), std::back_inserter(power_),
                       [](Complex value) { return std::norm(value); });
    }

    double at(double bins) const { return power_[std::lrint(std::abs(bins) * kStepsPerBin)]; }

private:
    static constexpr int kLength = 256;
    static constexpr int kStepsPerBin = 16;

    std::vector<float> power_;
};

/// A density read at any position, in its own bins.
class DensityCurve {
public:
    DensityCurve(PowerDensity density, bool goesOnAboveTop)
        : density_(std::move(density)), last_(std::ssize(density_) - 1), goesOnAboveTop_(goesOnAboveTop)
    {
        // Above its top frequency, the density is its mean from 80% to 90% of that. There a converter's
        // anti-aliasing filter has not yet cut the noise.
        const auto from = density_.begin() + last_ * 8 / 10;
        const auto to = density_.begin() + last_ * 9 / 10 + 1;
        aboveTop_ = std::accumulate(from, to, 0.0) / static_cast<double>(to - from);
    }

    double at(std::ptrdiff_t bin) const
    {
        bin = std::abs(bin);
        if (bin <= last_) {
            return density_[bin];
        }
        return goesOnAboveTop_ ? aboveTop_ : density_[std::max<std::ptrdiff_t>(2 * last_ - bin, 0)];
    }

    double interpolated(double position) const
    {
        const auto below = static_cast<std::ptrdiff_t>(position);
        return std::lerp(at(below), at(below + 1), position - static_cast<double>(below));
    }

    double smoothed(double position, double width, const Leakage& leakage) const
    {
        const double reach = Leakage::kReachInBins * width;
        double sum = 0;
        double weights = 0;
        for (auto bin = std::lround(position - reach); bin <= std::lround(position + reach); ++bin) {
            const double weight = leakage.at((static_cast<double>(bin) - position) / width);
            sum += weight * at(bin);
            weights += weight;
        }
        return sum / weights;
    }

private:
    PowerDensity density_;
    std::ptrdiff_t last_;
    bool goesOnAboveTop_;
    double aboveTop_;
};

} // namespace

std::vector<float> expectedPower(const NoiseProfile& profile, int sampleRate, const Framing& framing)
{
    const double step = sampleRate / profile.binHz() / framing.fftSize();
    const double resolution = sampleRate / profile.binHz() / framing.length;
    // The profile is already blurred by one of its own bins, and blurs add as squares.
    const double missingBlur = std::sqrt(std::max(resolution * resolution - 1, 0.0));
    // In the profile's bins. For less blur than this, interpolation is enough.
    constexpr double kLeastBlurBins = 0.5;

    const DensityCurve curve(meanDensity(profile.channels), sampleRate > profile.sampleRate);
    const Leakage leakage(framing.window);
    std::vector<float> power(framing.bins());
    for (std::size_t bin = 0; bin < power.size(); ++bin) {
        const double position = static_cast<double>(bin) * step;
        const double density = missingBlur < kLeastBlurBins ? curve.interpolated(position)
                                                            : curve.smoothed(position, missingBlur, leakage);
        power[bin] = std::max(static_cast<float>(density * sampleRate / 2), kTinyPower);
    }
    return power;
}

NoisePower::NoisePower(NoiseTrack track, int sampleRate, Framing framing, Statistic statistic)
    : track_(std::move(track)), sampleRate_(sampleRate), framing_(framing), statistic_(statistic)
{
}

std::span<const float> NoisePower::at(FrameIndex frame)
{
    const auto& points = track_.points();
    const Frames position =
        std::clamp(framing_.extent(frame).centre(), points.front().position, points.back().position);
    const auto next = std::partition_point(points.begin(), points.end(), [&](const NoiseTrack::Point& each) {
        return each.position <= position;
    });
    const auto point = static_cast<std::size_t>(next - points.begin() - 1);
    const std::span<const float> before = converted(point);
    if (next == points.end()) {
        return before;
    }
    const std::span<const float> after = converted(point + 1);
    const Frames start = points[point].position;
    const float share = static_cast<float>(position - start) / static_cast<float>(next->position - start);
    blend_.resize(before.size());
    for (std::size_t bin = 0; bin < blend_.size(); ++bin) {
        blend_[bin] = (1 - share) * before[bin] + share * after[bin];
    }
    return blend_;
}

std::span<const float> NoisePower::converted(std::size_t point)
{
    std::vector<float>& values = converted_[point];
    if (values.empty()) {
        // Nearby points stay cached: at() still uses one, and chunk margins go back to the last point.
        std::erase_if(converted_,
                      [&](const auto& each) { return each.first + 2 < point || each.first > point + 2; });
        values = statistic_(track_.points()[point].profile, sampleRate_, framing_);
    }
    return values;
}

} // namespace sordino
