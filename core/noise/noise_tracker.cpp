#include "core/noise/noise_tracker.h"

#include "core/dsp/decibels.h"

namespace sordino {

NoiseTracker::NoiseTracker(int bins, double binHz, double stepSeconds, double timeConstantSeconds)
    : follower_(bins, binHz, stepSeconds),
      follow_(static_cast<float>(1 - std::exp(-stepSeconds / timeConstantSeconds))),
      memorySteps_(follower_.memorySteps() + std::llround(std::ceil(3 * timeConstantSeconds / stepSeconds))),
      ratio_(bins), overAnchor_(bins, 1)
{
}

void NoiseTracker::restart()
{
    follower_.restart();
    std::ranges::fill(overAnchor_, 1.0F);
}

void NoiseTracker::update(Frames step, std::span<const float> power, std::span<const float> profile)
{
    // Leaving out the loud frames of random noise lowers its mean to this.
    constexpr float kGatedMean = 0.845F;
    constexpr float kHighestRatio = 1e30F;

    // Digital silence says nothing about the noise, so it counts as the profile.
    for (std::size_t bin = 0; bin < ratio_.size(); ++bin) {
        ratio_[bin] = power[bin] > 0 ? std::clamp(power[bin] / profile[bin], kTinyPower, kHighestRatio) : 1;
    }
    follower_.add(step, ratio_);

    const auto level = follower_.level();
    for (std::size_t bin = 0; bin < ratio_.size(); ++bin) {
        const float posterior = std::min(ratio_[bin] / level[bin], 6.0F);
        const float presence = std::max((posterior - 1) / 5, 0.0F);
        const float observed = (1 - presence) * posterior / kGatedMean + presence;
        overAnchor_[bin] += follow_ * (observed - overAnchor_[bin]);
    }
}

void NoiseTracker::estimate(std::span<const float> profile, std::span<float> noise) const
{
    const auto level = follower_.level();
    for (std::size_t bin = 0; bin < noise.size(); ++bin) {
        noise[bin] = std::max(profile[bin] * level[bin] * overAnchor_[bin], kTinyPower);
    }
}

} // namespace sordino
