#include "core/noise/level_follower.h"

#include <numeric>

namespace sordino {
namespace {

constexpr double kFollowerBlockSeconds = 0.2;

/// Levels that differ by less than this factor may differ by chance.
constexpr float kChanceFactor = 1.5F;

/// Of the mean of `count` powers of random noise, by the Wilson-Hilferty approximation.
float lowerQuartileOfMean(double count)
{
    return static_cast<float>(std::pow(1 - 1 / (9 * count) - 0.6745 / (3 * std::sqrt(count)), 3));
}

} // namespace

LevelFollower::LevelFollower(int bins, double binHz, double stepSeconds)
    : blockSteps_(std::max<Frames>(std::llround(kFollowerBlockSeconds / stepSeconds), 1)),
      lowerQuartileOfNoise_(lowerQuartileOfMean(static_cast<double>(blockSteps_))), sums_(bins), level_(bins)
{
    // Wide enough to hold several harmonics and the gaps between them; higher up, a third of an octave.
    const Frames narrowest = std::max<Frames>(std::llround(500 / binHz), 16);
    for (Frames start = 0; start < bins; start = bands_.back().bins.end) {
        const Frames end = start + std::max(narrowest, start / 4);
        bands_.push_back({{start, end + narrowest > bins ? bins : end}, {}});
    }
    restart();
}

void LevelFollower::restart()
{
    for (Band& band : bands_) {
        band.readings.assign(kBlocks, {});
    }
    std::ranges::fill(sums_, 0.0F);
    std::ranges::fill(level_, 1.0F);
}

void LevelFollower::add(Frames step, std::span<const float> ratio)
{
    std::ranges::transform(sums_, ratio, sums_.begin(), std::plus());
    if ((step + 1) % blockSteps_ == 0) {
        finishBlock();
    }
}

void LevelFollower::finishBlock()
{
    for (Band& band : bands_) {
        band.readings.pop_front();
        band.readings.push_back(readingOf(std::span(sums_).subspan(band.bins.start, band.bins.length())));
        std::fill_n(level_.begin() + band.bins.start, band.bins.length(), levelFrom(band.readings));
    }
    std::ranges::fill(sums_, 0.0F);
}

LevelFollower::Reading LevelFollower::readingOf(std::span<float> sums) const
{
    const auto steps = static_cast<float>(blockSteps_);
    const float mean = std::reduce(sums.begin(), sums.end()) / (steps * static_cast<float>(sums.size()));
    const auto quartile = sums.begin() + std::ssize(sums) / 4;
    std::nth_element(sums.begin(), quartile, sums.end());
    const float floor = *quartile / (steps * lowerQuartileOfNoise_);
    return {floor, mean, mean < kChanceFactor * floor};
}

float LevelFollower::levelFrom(const std::deque<Reading>& readings)
{
    std::array<float, kBlocks> floors{};
    std::ranges::transform(readings, floors.begin(), &Reading::floor);
    std::ranges::sort(floors);
    // Noise that wavers has troughs some 6 dB under its mean, so only a deep fall is taken at its word.
    if (const float low = floors[1], fallen = low + 12 * low * low; fallen < 1) {
        return fallen;
    }
    float total = 0;
    float count = 0;
    for (const Reading& reading : readings) {
        if (reading.even && reading.floor < kChanceFactor * floors.front()) {
            total += reading.mean;
            ++count;
        }
    }
    return total > kChanceFactor * count ? total / count : 1;
}

} // namespace sordino
