#include "core/stages/repair/hum_model.h"

#include "core/base/pairwise.h"
#include "core/dsp/sliding.h"
#include "core/stages/repair/hum_drift.h"
#include "core/stages/repair/smoothing.h"

#include <array>
#include <numbers>

namespace sordino {
namespace {

/// The drift is first found from this many harmonics. Until it is known, higher ones would move out of their
/// analysis windows' passbands.
constexpr int kGuidingHarmonics = 12;
/// About a third of a second. With less, no hum is fitted.
constexpr Frames kFewestSteps = 16;

/// The operator * tests each product for infinities, which keeps a loop from vectorising.
constexpr auto kMultiply = [](std::complex<double> a, std::complex<double> b) {
    return std::complex(a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real());
};

/// The power that the line sustains for a second and a half around each step: a running minimum, then a
/// running maximum. That removes shorter sounds, such as words.
std::vector<double> sustainedPower(const HumLine& line, IndexRange usable)
{
    constexpr int kReach = 36;
    const std::vector<double> power = localPower(line.observed, usable);
    std::vector<double> sustained = slidingExtreme<double>(
        slidingExtreme(std::span(power).subspan(usable.start, usable.length()), kReach, std::less()), kReach,
        std::greater());
    sustained.insert(sustained.begin(), usable.start, sustained.front());
    sustained.resize(power.size(), sustained.back());
    return sustained;
}

std::vector<double> inverseVariancesWithoutHum(const HumLine& line, IndexRange usable)
{
    return inverseVariances(
        {line.channel, line.harmonic, line.observed, Phasors(line.hum.size()), line.leakage}, usable);
}

/// Estimates `line.hum` by smoothing `line.observed`. `changeVariance` is the variance of the hum's change
/// from step to step, as a share of its power.
void smoothAmplitude(HumLine& line, std::span<const double> weights, double changeVariance,
                     std::span<const double> sustained)
{
    // Floors on the power, relative and absolute, so that silence does not make the equations singular.
    constexpr double kLeastShareOfHighest = 1e-9;
    constexpr double kLeastPower = 1e-28;
    const double least = kLeastShareOfHighest * std::ranges::max(sustained) + kLeastPower;
    std::vector<double> stiffness(line.hum.size() - 1);
    for (std::size_t step = 0; step < stiffness.size(); ++step) {
        // Where the last estimate jumped, the smoothing is relaxed, so that it can follow hum that is
        // switched on or off.
        const double jump = std::norm(line.hum[step + 1] - line.hum[step]);
        stiffness[step] =
            1 / (changeVariance * std::max({std::norm(line.hum[step]), sustained[step], least}) + jump);
    }
    line.hum = smoothFirstOrder(line.observed, weights, stiffness);
}

} // namespace

HumModel::HumModel(const LowBand& band, double nominalHz, int harmonics)
    : grid_(band, nominalHz), drift_(grid_.steps())
{
    if (grid_.usable().length() < kFewestSteps) {
        return;
    }
    const int guiding = std::min(harmonics, kGuidingHarmonics);
    drift_ = roughDrift(grid_, grid_.lines(drift_, guiding));
    // The variance of the amplitudes' change for each round of refine(). It starts large, so that their
    // phases can absorb the error of the drift, and shrinks as the drift is corrected.
    constexpr std::array kGuidingVariances{1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5};
    constexpr std::array kFinalVariances{1e-3, 1e-4, 3e-5, 3e-5};
    lines_ = grid_.lines(drift_, guiding);
    refine(kGuidingVariances);
    lines_ = grid_.lines(drift_, harmonics);
    refine(kFinalVariances);
    dropChanceLines();
}

std::vector<HumModel::Tone> HumModel::tones() const
{
    // Noise alone gives an evidence of about 3, and somewhat more because the drift was fitted to it.
    constexpr double kLeastEvidence = 30;
    std::vector<Tone> tones;
    for (const HumLine& line : lines_) {
        const std::vector<double> weights = inverseVariancesWithoutHum(line, grid_.usable());
        const auto steps = static_cast<double>(grid_.usable().length());
        std::complex<double> weightedSum;
        std::complex<double> normalizedSum;
        double weightSum = 0;
        double power = 0;
        for (std::size_t step = 0; step < weights.size(); ++step) {
            weightedSum += weights[step] * line.observed[step];
            normalizedSum += std::sqrt(weights[step]) * line.observed[step];
            weightSum += weights[step];
            power += std::norm(line.hum[step]) / 2;
        }
        // The weighted sum finds hum that shows only in short pauses. The normalised one, in which all steps
        // are about equally large, finds hum that is on for only a while.
        const double evidence =
            std::max(std::norm(weightedSum) / weightSum, std::norm(normalizedSum) / steps);
        if (evidence > kLeastEvidence) {
            tones.push_back({line.harmonic, evidence / steps, power / static_cast<double>(weights.size())});
        }
    }
    return tones;
}

double HumModel::meanHz() const
{
    // Where there is no hum the drift is arbitrary, so each step counts by the hum's power.
    double cycles = 0;
    double weightSum = 0;
    for (const HumLine& line : lines_) {
        for (Frames step = grid_.usable().start + 1; step < grid_.usable().end; ++step) {
            cycles += std::norm(line.hum[step]) * (drift_[step] - drift_[step - 1]) / (2 * std::numbers::pi);
            weightSum += std::norm(line.hum[step]);
        }
    }
    return grid_.nominalHz() + (weightSum > 0 ? cycles / weightSum / grid_.stepSeconds() : 0);
}

std::vector<float> HumModel::wave(int channel) const
{
    const bool hums = std::ranges::any_of(
        lines_, [&](const HumLine& line) { return line.channel == channel && line.hum.front() != 0.0; });
    return hums ? grid_.wave(lines_, channel, drift_) : std::vector<float>();
}

/// One round for each variance: estimates every line's amplitude, and then corrects the drift.
void HumModel::refine(std::span<const double> changeVariances)
{
    std::vector<std::vector<double>> sustained;
    for (const HumLine& line : lines_) {
        sustained.push_back(sustainedPower(line, grid_.usable()));
    }
    std::vector<std::vector<double>> weights(lines_.size());
    for (const double changeVariance : changeVariances) {
        for (std::size_t index = 0; index < lines_.size(); ++index) {
            weights[index] = inverseVariances(lines_[index], grid_.usable());
            smoothAmplitude(lines_[index], weights[index], changeVariance, sustained[index]);
        }
        correctDrift(weights);
    }
}

/// One Gauss-Newton step on the drift. An error in it shifts the phase of harmonic k by k times as much.
void HumModel::correctDrift(const std::vector<std::vector<double>>& weights)
{
    // One over the variance of the drift's second difference, in radians. It lets the frequency change by
    // about 0.4 Hz a second.
    constexpr double kStiffness = 1e6;
    // In 1 / radians². It keeps the division below finite at steps with no hum.
    constexpr double kLeastPrecision = 1e-3;
    std::vector<double> measured(drift_.size());
    std::vector<double> precision(drift_.size(), kLeastPrecision);
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        const HumLine& line = lines_[index];
        for (std::size_t step = 0; step < drift_.size(); ++step) {
            const double weight = weights[index][step] * line.harmonic;
            measured[step] += weight * kMultiply(std::conj(line.hum[step]), line.observed[step]).imag();
            precision[step] += weight * line.harmonic * std::norm(line.hum[step]);
        }
    }
    for (std::size_t step = 0; step < drift_.size(); ++step) {
        measured[step] = drift_[step] + measured[step] / precision[step];
    }
    const std::vector<double> corrected = smoothSecondOrder(measured, precision, kStiffness);
    Phasors rotations(drift_.size());
    transformPairwise(drift_, corrected, rotations.begin(),
                      [](double before, double after) { return std::polar(1.0, before - after); });
    Phasors rotationsOfLine;
    for (HumLine& line : lines_) {
        if (line.harmonic == 1) {
            rotationsOfLine = rotations;
        } else {
            transformPairwise(rotationsOfLine, rotations, rotationsOfLine.begin(), kMultiply);
        }
        transformPairwise(line.observed, rotationsOfLine, line.observed.begin(), kMultiply);
    }
    drift_ = corrected;
}

/// Scales down or zeroes the lines whose fit lowers the residual power little more than a fit to noise would.
void HumModel::dropChanceLines()
{
    // The mean natural log of the ratio of residual powers, without and with the hum (0.13 dB). A line is
    // dropped up to this, and kept whole from twice this.
    constexpr double kChanceLogReduction = 0.03;
    for (HumLine& line : lines_) {
        const std::vector<double> after = inverseVariances(line, grid_.usable());
        const std::vector<double> before = inverseVariancesWithoutHum(line, grid_.usable());
        double logReduction = 0;
        for (Frames step = grid_.usable().start; step < grid_.usable().end; ++step) {
            logReduction +=
                std::log(after[step] / before[step]) / static_cast<double>(grid_.usable().length());
        }
        const double keptShare = std::clamp(logReduction / kChanceLogReduction - 1, 0.0, 1.0);
        for (std::complex<double>& value : line.hum) {
            value *= keptShare;
        }
    }
}

} // namespace sordino
