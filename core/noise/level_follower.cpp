#include "core/noise/level_follower.h"

#include "core/base/pairwise.h"

#include <numeric>

namespace sordino {
namespace {

constexpr double kFollowerBlockSeconds = 0.2;

/// Levels that differ by less than this factor may differ by chance.
constexpr float kChanceFactor = 1.5F;

/// The lower quartile of the mean of `count` powers of Gaussian noise, relative to their expected value
/// (Wilson-Hilferty approximation).
float lowerQuartileOfMean(double count)
{
    constexpr double kNormalQuartileSigmas = 0.6745;
    return static_cast<float>(
        std::pow(1 - 1 / (9 * count) - kNormalQuartileSigmas / (3 * std::sqrt(count)), 3));
}

} // namespace

LevelFollower::LevelFollower(int bins, double binHz, double stepSeconds)
    : blockSteps_(std::max<Frames>(std::llround(kFollowerBlockSeconds / stepSeconds), 1)),
      lowerQuartileOfNoise_(lowerQuartileOfMean(static_cast<double>(blockSteps_))), sums_(bins), level_(bins)
{
    // A band is wide enough to hold several harmonics and the gaps between them; higher up, it is a third of
    // an octave.
    constexpr double kNarrowestHz = 500;
    constexpr int kFewestBins = 16;
    const Frames narrowest = std::max<Frames>(std::llround(kNarrowestHz / binHz), kFewestBins);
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
    transformPairwise(sums_, ratio, sums_.begin(), std::plus());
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
    // Fluctuating noise dips some 6 dB under its mean, so only a deeper fall is followed. With this factor, a
    // floor of 1/4 (-6 dB) gives a level of 1, and the level nears the floor as that gets lower.
    constexpr float kDipCorrection = 12;
    if (const float low = floors[1], fallen = low + kDipCorrection * low * low; fallen < 1) {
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
