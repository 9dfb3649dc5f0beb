#include "core/healing/gap_filling.h"

#include "core/base/job.h"
#include "core/dsp/burg.h"
#include "core/dsp/dot_product.h"

#include <numeric>
#include <random>

namespace sordino {
namespace {

constexpr auto kDot = dotProduct<double, double>;

/// Solves T x = `right` for the symmetric Toeplitz matrix whose first row is `row`, by Levinson's recursion.
std::vector<double> solveToeplitz(std::span<const double> row, std::span<const double> right)
{
    const std::size_t size = right.size();
    // The error filter and the solution so far. Both are also kept reversed, so that every sum runs forwards.
    std::vector<double> filter(size);
    std::vector<double> reversed(size);
    std::vector<double> solution(size);
    const std::vector<double> rowReversed(row.rbegin(), row.rend());
    filter.front() = reversed.back() = 1;
    double error = row[0];
    solution[0] = right[0] / error;
    for (std::size_t count = 1; count < size; ++count) {
        const auto lags = std::span(rowReversed).subspan(size - 1 - count, count);
        const double reflection = -kDot(lags, filter) / error;
        const auto mirror = std::span(reversed).last(count + 1);
        for (std::size_t index = 0; index <= count; ++index) {
            filter[index] += reflection * mirror[index];
        }
        std::reverse_copy(filter.data(), filter.data() + count + 1, mirror.begin());
        error *= 1 - reflection * reflection;
        const double step = (right[count] - kDot(lags, solution)) / error;
        for (std::size_t index = 0; index <= count; ++index) {
            solution[index] += step * mirror[index];
        }
    }
    return solution;
}

/// The least-squares equations for the samples of a gap, under one prediction error filter.
class GapEquations {
public:
    GapEquations(std::span<const double> filter, std::size_t gapLength)
        : filter_(filter), correlation_(gapLength)
    {
        // Keeps the equations solvable for a pure tone.
        constexpr double kRegularisation = 1e-12;
        for (std::size_t lag = 0; lag < std::min(gapLength, filter.size()); ++lag) {
            correlation_[lag] = kDot(filter.subspan(lag), filter);
        }
        correlation_[0] *= 1 + kRegularisation;
    }

    /// How many prediction errors the gap's samples take part in.
    std::size_t errorCount() const { return correlation_.size() + filter_.size() - 1; }

    /// The samples that best cancel these errors.
    std::vector<double> cancelling(std::span<const double> errors) const
    {
        std::vector<double> right(correlation_.size());
        for (std::size_t index = 0; index < right.size(); ++index) {
            right[index] = -kDot(filter_, errors.subspan(index));
        }
        return solveToeplitz(correlation_, right);
    }

    /// The most likely samples for `gap`.
    std::vector<double> interpolated(std::span<const float> samples, IndexRange gap) const
    {
        const IndexRange used = gap.widened(std::ssize(filter_) - 1);
        std::vector<double> known(used.length());
        for (std::int64_t index = used.start; index < used.end; ++index) {
            known[index - used.start] = gap.contains(index) ? 0 : samples[index];
        }
        const std::vector<double> reversed(filter_.rbegin(), filter_.rend());
        std::vector<double> errors(errorCount());
        for (std::size_t index = 0; index < errors.size(); ++index) {
            errors[index] = kDot(reversed, std::span(known).subspan(index));
        }
        return cancelling(errors);
    }

private:
    std::span<const double> filter_;
    std::vector<double> correlation_;
};

template <typename Value>
double meanSquareOf(std::span<const Value> values)
{
    return dotProduct<double, Value>(values, values) /
           static_cast<double>(std::max<std::size_t>(values.size(), 1));
}

/// The less predictable the sound, the more the interpolation fades towards the middle of the gap. This adds
/// noise of the sound's spectrum, but only enough to hide the dip, since the noise also adds error.
void makeUpLostPower(std::span<float> samples, IndexRange gap, const GapEquations& equations,
                     double errorPower, unsigned seed)
{
    // A dip of 1.5 dB is not heard.
    constexpr double kLeastShareOfSides = 0.7;
    constexpr double kMostNoiseGain = 1.5;
    const auto powerIn = [&](IndexRange part) {
        part = part.within({0, std::ssize(samples)});
        return part.empty() ? std::numeric_limits<double>::infinity()
                            : meanSquareOf<float>(samples.subspan(part.start, part.length()));
    };
    const double sides = std::min(powerIn(gap.shifted(-gap.length())), powerIn(gap.shifted(gap.length())));
    const double lacking = kLeastShareOfSides * sides - powerIn(gap);
    if (lacking <= 0 || errorPower <= 0) {
        return;
    }
    // std::mt19937 gives the same numbers everywhere, which the standard's distributions do not.
    std::mt19937 generator(seed);
    std::vector<double> errors(equations.errorCount());
    std::ranges::generate(errors, [&] { return (generator() % 2 == 0 ? 1 : -1) * std::sqrt(errorPower); });
    const std::vector<double> noise = equations.cancelling(errors);
    // The sign follows the sound, so that a channel that is upside down gets its noise upside down too.
    const double match = std::inner_product(noise.begin(), noise.end(), samples.begin() + gap.start, 0.0);
    const double gain =
        std::copysign(std::min(std::sqrt(lacking / meanSquareOf<double>(noise)), kMostNoiseGain), match);
    for (std::int64_t index = 0; index < gap.length(); ++index) {
        samples[gap.start + index] += static_cast<float>(gain * noise[index]);
    }
}

/// Predicts the gap from one side, going in `direction`: 1 or -1. The same filter serves both.
void extrapolate(std::span<float> samples, IndexRange gap, std::span<const double> filter, int direction)
{
    for (std::int64_t index = direction > 0 ? gap.start : gap.end - 1; gap.contains(index);
         index += direction) {
        double predicted = 0;
        for (std::int64_t lag = 1; lag < std::ssize(filter); ++lag) {
            predicted -= filter[lag] * samples[index - direction * lag];
        }
        samples[index] = static_cast<float>(predicted);
    }
}

Frames predictorOrderFor(Frames gapLength, int sampleRate)
{
    // It must span the gap, and enough time to tell the partials of a chord apart.
    constexpr Frames kHighestOrder = 4096;
    return std::min(std::clamp(4 * gapLength, framesIn(0.045, sampleRate), framesIn(0.09, sampleRate)),
                    kHighestOrder);
}

} // namespace

Frames gapContext(Frames gapLength, int sampleRate)
{
    return std::max(3 * predictorOrderFor(gapLength, sampleRate), gapLength);
}

void fillGap(std::span<float> samples, IndexRange gap, int sampleRate, unsigned seed,
             const std::stop_token& stop)
{
    const auto before = samples.first(gap.start);
    const auto after = samples.subspan(gap.end);
    const std::size_t shorter = std::min(before.size(), after.size());
    const std::size_t order = std::min<std::size_t>(predictorOrderFor(gap.length(), sampleRate),
                                                    std::max(before.size(), after.size()) / 2);
    // Both sides must hold as many samples as the predictor looks back. One with far too few is left out.
    const bool isOneSided = shorter < order / 8;
    BurgFit predictor;
    predictor.fit({before, after}, isOneSided ? order : std::min(order, shorter));
    throwIfStopped(stop);
    const GapEquations equations(predictor.filter(), gap.length());
    if (isOneSided) {
        extrapolate(samples, gap, predictor.filter(), before.size() > after.size() ? 1 : -1);
    } else {
        std::ranges::transform(equations.interpolated(samples, gap), &samples[gap.start],
                               [](double value) { return static_cast<float>(value); });
    }
    makeUpLostPower(samples, gap, equations, predictor.errorPower(), seed);
}

} // namespace sordino
