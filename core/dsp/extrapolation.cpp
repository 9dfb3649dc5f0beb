#include "core/dsp/extrapolation.h"

#include "core/dsp/dot_product.h"

#include <algorithm>
#include <vector>

namespace sordino {
namespace {

constexpr std::size_t kHighestOrder = 512;

/// The prediction error filter 1, a1, a2, ... by Burg's method, which is always stable.
std::vector<double> burgFilter(std::span<const float> samples, std::size_t order)
{
    // Past this, the filter would model the rounding of a float.
    constexpr double kLeastError = 1e-12;
    std::vector<double> forwardErrors(samples.begin(), samples.end());
    std::vector<double> backwardErrors = forwardErrors;
    std::span<double> forward = forwardErrors;
    std::span<double> backward = backwardErrors;
    const auto dot = dotProduct<double, double>;
    const double energy = dot(forward, forward);

    std::vector<double> filter{1};
    while (filter.size() <= order) {
        forward = forward.subspan(1);
        backward = backward.first(forward.size());
        const double error = dot(forward, forward) + dot(backward, backward);
        if (error <= kLeastError * energy) {
            break;
        }
        const double reflection = -2 * dot(forward, backward) / error;
        for (std::size_t index = 0; index < forward.size(); ++index) {
            const double before = forward[index];
            forward[index] += reflection * backward[index];
            backward[index] += reflection * before;
        }
        filter.push_back(0);
        for (std::size_t low = 0, high = filter.size() - 1; low <= high; ++low, --high) {
            const double lowBefore = filter[low];
            const double highBefore = filter[high];
            filter[low] = lowBefore + reflection * highBefore;
            filter[high] = highBefore + reflection * lowBefore;
        }
    }
    return filter;
}

/// Predicts the first `count` samples from those after them.
void predictBackwards(std::span<double> samples, std::size_t count, std::span<const double> filter)
{
    for (std::size_t index = count; index-- > 0;) {
        samples[index] = -dotProduct<double, double>(filter.subspan(1), samples.subspan(index + 1));
    }
}

} // namespace

void extrapolateEnds(std::span<float> samples, int count)
{
    const auto known = samples.subspan(count, samples.size() - 2 * count);
    const std::vector<double> filter = burgFilter(known, std::min(known.size() / 4, kHighestOrder));

    // The same filter serves both directions.
    std::vector<double> extended(samples.begin(), samples.end());
    for (int end = 0; end < 2; ++end) {
        predictBackwards(extended, count, filter);
        std::reverse(extended.begin(), extended.end());
    }
    // A stable filter can still overshoot, after an attack at the very edge.
    const auto [lowest, highest] = std::ranges::minmax(known);
    const double limit = 2 * std::max(-lowest, highest);
    std::ranges::transform(extended, samples.begin(), [&](double value) {
        return static_cast<float>(std::clamp(value, -limit, limit));
    });
}

} // namespace sordino
