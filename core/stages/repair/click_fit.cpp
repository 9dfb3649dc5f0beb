#include "core/stages/repair/click_fit.h"

#include "core/dsp/burg.h"
#include "core/dsp/dot_product.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace sordino {
namespace {

/// The prediction error filter, by Levinson's recursion on the windowed samples.
std::vector<double> errorFilterFor(std::span<const float> samples, int order)
{
    // Of the signal's power. This much white noise keeps the recursion stable for a pure tone.
    constexpr double kWhiteNoiseShare = 1e-10;
    std::vector<double> windowed(samples.size());
    const auto count = static_cast<int>(samples.size());
    const double step = 2.0 / count;
    for (int index = 0; index < count; ++index) {
        const double place = (index + 0.5) * step - 1;
        windowed[index] = samples[index] * (1 - place * place) * (1 - place * place);
    }
    // From the longest lag down, so that it meets the filter in a dot product.
    std::vector<double> correlation(order + 1);
    for (int lag = 0; lag <= order; ++lag) {
        correlation[order - lag] = dotProduct<double, double>(std::span(windowed).subspan(lag), windowed);
    }
    std::vector<double> filter{1};
    filter.reserve(order + 1);
    double error = correlation.back() * (1 + kWhiteNoiseShare);
    for (int size = 1; size <= order && error > 0; ++size) {
        const double reflection =
            -dotProduct<double, double>(filter, std::span(correlation).subspan(order - size)) / error;
        raiseOrder(filter, reflection);
        error *= 1 - reflection * reflection;
    }
    filter.resize(order + 1);
    return filter;
}

/// The prior variance of each sample of a click: the square of the estimate `click`, plus a quarter of each
/// neighbour's square. From one sample to the next, the first term falls by no more than the factor `decay`.
std::vector<double> expectedPower(const std::vector<double>& click, double decay, int length)
{
    const auto squareAt = [&](int index) {
        return index >= 0 && index < std::ssize(click) ? click[index] * click[index] : 0;
    };
    std::vector<double> power(length);
    double tail = 0;
    for (int index = 0; index < length; ++index) {
        tail = std::max(tail * decay, squareAt(index));
        power[index] = tail + (squareAt(index - 1) + squareAt(index + 1)) / 4;
    }
    return power;
}

} // namespace

LinearPredictor::LinearPredictor(std::span<const float> fitted, int order)
    : filter_(errorFilterFor(fitted, order)), taps_(filter_.rbegin(), filter_.rend())
{
}

void LinearPredictor::errors(std::span<const float> samples, std::span<float> errors) const
{
    slidingDotProducts(taps_, samples, errors);
}

int LinearPredictor::clickLength(std::span<const float> samples, int longest, double sigma,
                                 double leastEvidence)
{
    // In sigma²: the squared error that a sample must remove to be worth adding to the click.
    constexpr double kPenaltyPerSample = 5;
    // In samples: the search ends when this many in a row have not raised the evidence.
    constexpr int kLongestGap = 24;
    if (!factor_) {
        factor_ = normalMatrix(longest);
        factor_->factor();
    }
    // The square of each of these is the error that goes away when the click is made one sample longer.
    std::vector<double> reductions = rightHandSide(samples, longest);
    factor_->solveLower(reductions);
    int length = 0;
    double evidence = 0;
    double sum = 0;
    for (int index = 0; index < longest && index < length + kLongestGap; ++index) {
        sum += reductions[index] * reductions[index] / (sigma * sigma) - kPenaltyPerSample;
        if (sum > evidence) {
            length = index + 1;
            evidence = sum;
        }
    }
    return evidence >= leastEvidence && length <= longest - order() / 2 ? length : 0;
}

std::vector<double> LinearPredictor::interpolatedClick(std::span<const float> samples, int length) const
{
    BandedMatrix matrix = normalMatrix(length);
    matrix.factor();
    std::vector<double> click = rightHandSide(samples, length);
    matrix.solve(click);
    return click;
}

std::vector<double> LinearPredictor::refinedClick(std::span<const float> samples,
                                                  const std::vector<double>& click, int longest,
                                                  double sigma) const
{
    const std::vector<double> rightSide = rightHandSide(samples, longest);
    std::vector<double> best = click;
    double bestLikelihood = std::numeric_limits<double>::lowest();
    // Factors on the tail's power from one sample to the next; 0 is no tail. The one under which the samples
    // are most likely wins.
    constexpr std::array kTailDecays{0.0, 0.6, 0.85};
    // Added to `likelihood`, which is twice the log-likelihood, because most real clicks have a tail.
    constexpr double kTailBonus = 10;
    // The natural log of the power at which a tail is cut off: about 40 dB down.
    constexpr double kTailEndLogPower = -9;
    // In sigma². It keeps 1 / variance finite where the estimate is zero.
    constexpr double kLeastVariance = 1e-6;
    for (const double decay : kTailDecays) {
        const int length =
            std::min(static_cast<int>(click.size()) +
                         (decay > 0 ? static_cast<int>(kTailEndLogPower / std::log(decay)) : 0),
                     longest);
        const std::vector<double> power = expectedPower(click, decay, length);
        BandedMatrix matrix = normalMatrix(length);
        double likelihood = decay > 0 ? kTailBonus : 0;
        for (int index = 0; index < length; ++index) {
            const double variance = power[index] / (sigma * sigma) + kLeastVariance;
            matrix.at(index, index) += 1 / variance;
            likelihood -= std::log(variance);
        }
        matrix.factor();
        std::vector<double> refined(rightSide.begin(), rightSide.begin() + length);
        matrix.solve(refined);
        for (int index = 0; index < length; ++index) {
            likelihood +=
                rightSide[index] * refined[index] / (sigma * sigma) - 2 * std::log(matrix.at(index, index));
        }
        if (likelihood > bestLikelihood) {
            bestLikelihood = likelihood;
            best = std::move(refined);
        }
    }
    return best;
}

/// The right-hand side of the normal equations for a click of `length` samples: the prediction errors,
/// correlated with the error filter.
std::vector<double> LinearPredictor::rightHandSide(std::span<const float> samples, int length) const
{
    std::vector<float> residual(length + order());
    errors(samples, residual);
    const std::vector<double> exact(residual.begin(), residual.end());
    std::vector<double> rightSide(length);
    for (int index = 0; index < length; ++index) {
        rightSide[index] = dotProduct<double, double>(filter_, std::span(exact).subspan(index));
    }
    return rightSide;
}

/// The matrix of those equations: the error filter's autocorrelation at the distance between each two
/// samples.
BandedMatrix LinearPredictor::normalMatrix(int length) const
{
    BandedMatrix matrix(length, std::min(order(), length));
    for (int lag = 0; lag <= order() && lag < length; ++lag) {
        const auto overlap = dotProduct<double, double>(std::span(filter_).subspan(lag), filter_);
        for (int row = lag; row < length; ++row) {
            matrix.at(row, row - lag) = overlap;
        }
    }
    return matrix;
}

} // namespace sordino
