#include "core/stages/level/limiter.h"

#include "core/dsp/decibels.h"

#include <numeric>

namespace sordino {

std::vector<float> limitedGains(const LevelTrace& trace, double gainDb, double ceiling)
{
    constexpr double kAttackDbPerSecond = 600;
    constexpr double kReleaseDbPerSecond = 100;
    // A slow release from further down, as after a wild sample, would swallow the next words.
    constexpr float kDeepestSlowRelease = 0.1F;
    const auto gain = static_cast<float>(amplitudeFromDecibels(gainDb));
    std::vector<float> gains(trace.peaks.size() + 1, gain);
    for (std::size_t block = 0; block < trace.peaks.size(); ++block) {
        if (gain * trace.peaks[block] > ceiling) {
            gains[block + 1] = static_cast<float>(ceiling / trace.peaks[block]);
            gains[block] = std::min(gains[block], gains[block + 1]);
        }
    }
    const auto perBlock = [&](double dbPerSecond) {
        return static_cast<float>(amplitudeFromDecibels(dbPerSecond * trace.blockSeconds));
    };
    const float quick = perBlock(kAttackDbPerSecond);
    const float slow = perBlock(kReleaseDbPerSecond);
    std::partial_sum(gains.begin(), gains.end(), gains.begin(), [=](float before, float own) {
        return std::min(own, before * (before < kDeepestSlowRelease * gain ? quick : slow));
    });
    std::partial_sum(gains.rbegin(), gains.rend(), gains.rbegin(),
                     [=](float after, float own) { return std::min(own, quick * after); });
    return gains;
}

} // namespace sordino
