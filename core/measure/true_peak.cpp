#include "core/measure/true_peak.h"

#include "core/dsp/peak_magnitude.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace sordino {
namespace {

constexpr int kPeakPhases = 8;
using PhaseValues = std::array<float, kPeakPhases>;
using InterpolationTaps = std::array<PhaseValues, std::size_t{2} * kTruePeakReach>;

/// A sinc under a Kaiser window, for each place between the two middle taps.
InterpolationTaps makeInterpolationTaps()
{
    constexpr double kKaiserBeta = 7;
    InterpolationTaps taps{};
    for (int tap = 0; tap < std::ssize(taps); ++tap) {
        for (int phase = 0; phase < kPeakPhases; ++phase) {
            const double distance = tap - (kTruePeakReach - 1) - static_cast<double>(phase) / kPeakPhases;
            const double angle = std::numbers::pi * distance;
            const double window =
                std::cyl_bessel_i(0, kKaiserBeta * std::sqrt(1 - std::pow(distance / kTruePeakReach, 2))) /
                std::cyl_bessel_i(0, kKaiserBeta);
            taps[tap][phase] = static_cast<float>(distance == 0 ? 1 : window * std::sin(angle) / angle);
        }
    }
    return taps;
}

} // namespace

float truePeakOf(std::span<const float> samples)
{
    // An inter-sample peak lies beside a local extreme of the samples, and is seldom 6 dB over it. So only
    // the intervals beside large extremes are interpolated.
    constexpr float kLeastShareOfPeak = 0.5F;
    static const InterpolationTaps taps = makeInterpolationTaps();
    float peak = peakMagnitude(samples.subspan(kTruePeakReach, samples.size() - taps.size()));
    const float least = kLeastShareOfPeak * peak;
    for (std::size_t index = kTruePeakReach; index + kTruePeakReach < samples.size(); ++index) {
        const float here = samples[index];
        const float next = samples[index + 1];
        const float larger = std::abs(here) > std::abs(next) ? here : next;
        const float beyond = larger == here ? samples[index - 1] : samples[index + 2];
        if (std::abs(larger) <= least || larger * (larger - beyond) < 0) {
            continue;
        }
        PhaseValues values{};
        for (std::size_t tap = 0; tap < taps.size(); ++tap) {
            for (int phase = 0; phase < kPeakPhases; ++phase) {
                values[phase] += taps[tap][phase] * samples[index + tap - (kTruePeakReach - 1)];
            }
        }
        for (const float value : values) {
            peak = std::max(peak, std::abs(value));
        }
    }
    return peak;
}

} // namespace sordino
