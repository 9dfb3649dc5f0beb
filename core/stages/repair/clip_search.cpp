#include "core/stages/repair/clip_search.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>

namespace sordino {
namespace {

/// How one side of a waveform is clipped, seen as if it were the positive side.
struct Clipping {
    /// Samples over this are clipped.
    float threshold;
    /// Where they lay before any codec blurred them.
    float level;
};

/// A run of samples over a threshold, and the mean size of the steps up to it and down from it.
struct FlatTop {
    int length;
    float slope;
};

std::vector<FlatTop> topsOver(float threshold, std::span<const float> samples)
{
    std::vector<FlatTop> tops;
    const auto isOver = [=](float sample) { return sample > threshold; };
    for (auto start = std::ranges::find_if(samples, isOver); start != samples.end();) {
        const auto end = std::find_if_not(start, samples.end(), isOver);
        if (start - samples.begin() >= 2 && samples.end() - end >= 2) {
            tops.push_back({static_cast<int>(end - start), (start[-1] - start[-2] + end[0] - end[1]) / 2});
        }
        start = std::find_if(end, samples.end(), isOver);
    }
    return tops;
}

/// Whether far more samples lie within `tolerance` of the peak than of any value a little under it. That
/// shows clipping too brief to leave runs. A loop repeats its peak too, but no more often than its other
/// values.
bool pilesUpAt(float peak, float tolerance, std::span<const float> samples)
{
    constexpr float kComparedShare = 0.2F;
    constexpr int kLeastRatio = 4;
    std::map<int, int> counts;
    for (const float sample : samples) {
        if (peak - sample < kComparedShare * peak) {
            ++counts[static_cast<int>((peak - sample) / tolerance)];
        }
    }
    const int atPeak = counts.extract(0).mapped();
    return !counts.empty() &&
           std::ranges::all_of(counts, [=](const auto& each) { return kLeastRatio * each.second <= atPeak; });
}

/// Clipping that nothing has blurred leaves equal samples in a row, with steep sides. The top of a low note
/// can be flat to the last bit too, but it is reached gently.
std::optional<Clipping> hardClippingOf(std::span<const float> samples, float peak)
{
    // Dither moves a 16-bit sample by up to a step to either side.
    constexpr float kDither = 2.5F / 32768;
    constexpr float kMostShareOfPeak = 0.004F;
    constexpr int kLeastLength = 3;
    constexpr float kSteepTolerances = 8;
    const float tolerance = std::min(kDither, kMostShareOfPeak * peak);
    const bool hasCorners = std::ranges::any_of(topsOver(peak - tolerance, samples), [=](FlatTop top) {
        return top.length >= kLeastLength && top.slope > kSteepTolerances * tolerance;
    });
    return hasCorners || pilesUpAt(peak, tolerance, samples) ? std::optional(Clipping{peak - tolerance, peak})
                                                             : std::nullopt;
}

/// After a lossy codec or a change of rate, the clipped samples lie scattered around their level. They then
/// make a hump in the histogram, which otherwise falls towards the peak.
std::optional<Clipping> blurredClippingOf(std::span<const float> samples, float peak)
{
    constexpr int kBins = 64;
    constexpr double kHumpOverValley = 1.5;
    constexpr double kChanceSigmas = 4;
    constexpr float kBlurSigmas = 2;
    std::array<double, kBins + 1> counts{};
    for (const float sample : samples) {
        counts[static_cast<int>(std::max(sample, 0.0F) / peak * kBins)] += 1;
    }
    double bestRise = 0;
    float level = 0;
    double valley = counts[kBins / 4];
    for (int bin = kBins / 4; bin < kBins; ++bin) {
        valley = std::min(valley, counts[bin]);
        if (const double rise =
                counts[bin] - kHumpOverValley * valley - kChanceSigmas * std::sqrt(counts[bin] + valley);
            rise > bestRise && bin >= kBins / 2) {
            bestRise = rise;
            level = (static_cast<float>(bin) + 0.5F) * peak / kBins;
        }
    }
    if (bestRise == 0) {
        return std::nullopt;
    }
    double squares = 0;
    double count = 0;
    for (const float sample : samples) {
        squares += sample > level ? (sample - level) * (sample - level) : 0;
        count += sample > level ? 1 : 0;
    }
    const float blur = kBlurSigmas * std::max(static_cast<float>(std::sqrt(squares / std::max(count, 1.0))),
                                              peak / kBins / 2);

    // A steady tone makes a hump as well, but its tops are round. A parabola with a top's length and slopes
    // would rise by a quarter of their product, and only clipped tops fall far short of that.
    constexpr double kLeastShortfall = 2.5;
    double expected = 0;
    double lengths = 0;
    const std::vector<FlatTop> tops = topsOver(level - blur, samples);
    for (const FlatTop top : tops) {
        // Long tops count for more: the blur alone makes many short ones.
        expected += top.slope * std::pow(top.length, 2) / 4;
        lengths += top.length;
    }
    const bool isFlat = expected > kLeastShortfall * 2 * blur * lengths;
    // A clipped sample that is missed would hold its whole restored peak down, so the threshold is set low.
    constexpr float kThresholdBlurs = 1.75F;
    return isFlat ? std::optional(Clipping{level - kThresholdBlurs * blur, level}) : std::nullopt;
}

/// A square wave has flat tops of its own, but next to no samples on the way to them.
bool isSquareWave(std::span<const float> samples, Clipping clipping)
{
    constexpr double kLeastShareOnTheWay = 0.12;
    const auto countIn = [&](float low, float high) {
        return static_cast<double>(
            std::ranges::count_if(samples, [=](float each) { return each > low && each <= high; }));
    };
    return countIn(0.1F * clipping.threshold, 0.8F * clipping.threshold) <
           kLeastShareOnTheWay * countIn(clipping.threshold, std::numeric_limits<float>::max());
}

std::optional<Clipping> clippingOf(std::span<const float> samples)
{
    const float peak = std::ranges::max(samples);
    if (peak < std::numeric_limits<float>::epsilon()) {
        return std::nullopt;
    }
    auto clipping = hardClippingOf(samples, peak);
    clipping = clipping ? clipping : blurredClippingOf(samples, peak);
    return clipping && !isSquareWave(samples, *clipping) ? clipping : std::nullopt;
}

} // namespace

std::vector<ClippedSample> clippedSamplesOf(std::span<const float> samples, std::optional<float> level)
{
    std::vector<float> inverted(samples.size());
    std::ranges::transform(samples, inverted.begin(), std::negate());
    const auto sideOf = [&](std::span<const float> side) {
        return level ? Clipping{std::nextafter(*level, 0.0F), std::numeric_limits<float>::max()}
                     : clippingOf(side);
    };
    const auto above = sideOf(samples);
    const auto below = sideOf(inverted);
    std::vector<ClippedSample> clipped;
    for (int index = 0; index < std::ssize(samples) && (above || below); ++index) {
        if (const auto& side = samples[index] > 0 ? above : below;
            side && std::abs(samples[index]) > side->threshold) {
            clipped.push_back(
                {index, std::copysign(std::min(std::abs(samples[index]), side->level), samples[index])});
        }
    }
    return clipped;
}

} // namespace sordino
