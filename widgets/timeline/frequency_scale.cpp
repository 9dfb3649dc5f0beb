#include "widgets/timeline/frequency_scale.h"

#include <algorithm>
#include <cmath>

namespace sordino {
namespace {

constexpr double kMelCornerHz = 700;
constexpr double kLowestLogHz = 20;

} // namespace

FrequencyScale::FrequencyScale(const ViewOptions& options, int sampleRate) : kind_(options.frequency)
{
    const double lowest = warp(0);
    const double highest = warp(sampleRate / 2.0);
    bottom_ = std::lerp(lowest, highest, options.lowestShown);
    top_ = std::lerp(lowest, highest, options.highestShown);
}

double FrequencyScale::heightOf(double hz) const
{
    return (warp(hz) - bottom_) / (top_ - bottom_);
}

double FrequencyScale::hzAt(double height) const
{
    const double warped = std::lerp(bottom_, top_, height);
    if (kind_ == ViewOptions::Frequency::Linear) {
        return warped;
    }
    return kind_ == ViewOptions::Frequency::Mel ? kMelCornerHz * std::expm1(warped) : std::exp(warped);
}

std::vector<double> FrequencyScale::ticks(double gap) const
{
    std::vector<double> chosen;
    const auto offer = [&](double hz) {
        const double height = heightOf(hz);
        const auto crowds = [&](double other) { return std::abs(heightOf(other) - height) < gap; };
        if (height > gap / 4 && height < 1 - gap / 4 && std::none_of(chosen.begin(), chosen.end(), crowds)) {
            chosen.push_back(hz);
        }
    };
    // The roundest numbers get the first pick of the room.
    if (kind_ != ViewOptions::Frequency::Linear) {
        for (const double leading : {1, 5, 2}) {
            for (const double decade : {1e3, 1e4, 1e2, 1e5, 1e1}) {
                offer(leading * decade);
            }
        }
    }
    const double span = hzAt(1) - hzAt(0);
    const double decade = std::pow(10.0, std::floor(std::log10(span * gap)));
    for (const double factor : {1, 2, 5, 10}) {
        if (const double step = factor * decade; step >= span * gap) {
            for (auto multiple = std::lround(hzAt(0) / step); static_cast<double>(multiple) * step < hzAt(1);
                 ++multiple) {
                offer(static_cast<double>(multiple) * step);
            }
            break;
        }
    }
    return chosen;
}

double FrequencyScale::warp(double hz) const
{
    if (kind_ == ViewOptions::Frequency::Linear) {
        return hz;
    }
    return kind_ == ViewOptions::Frequency::Mel ? std::log1p(hz / kMelCornerHz)
                                                : std::log(std::max(hz, kLowestLogHz));
}

} // namespace sordino
