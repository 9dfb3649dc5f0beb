#include "core/stages/repair/hum_drift.h"

#include "core/base/pairwise.h"
#include "core/dsp/learned/kernels.h"

#include <numbers>
#include <numeric>

namespace sordino {
namespace {

/// The candidate frequencies lie evenly within this share of the nominal one to each side, 0.04% apart.
constexpr double kMostDeviation = 0.02;
constexpr int kCandidates = 101;
/// Each analysis window lasts about 0.7 s, and overlaps the next by three quarters.
constexpr int kDriftWindowSteps = 36;
constexpr int kDriftWindowHop = 9;

using Scores = std::array<double, kCandidates>;

/// How far the candidate's phase gains on the nominal frequency in one step, in radians.
double phaseStepOfCandidate(int candidate, const HumGrid& grid)
{
    const double deviation = kMostDeviation * (2.0 * candidate / (kCandidates - 1) - 1);
    return 2 * std::numbers::pi * deviation * grid.nominalHz() * grid.stepSeconds();
}

/// Adds, for each analysis window and candidate frequency, the log-likelihood that the line holds a tone
/// there.
void addEvidence(const HumGrid& grid, const HumLine& line, std::vector<Scores>& windows)
{
    // Keeps the logarithm finite for a pure tone, so that one line adds at most 3 to a score.
    constexpr double kMostCoherence = 0.95;
    const std::vector<double> weights = inverseVariances(line, grid.usable());
    std::array<std::complex<double>, kCandidates> rotations;
    for (int candidate = 0; candidate < kCandidates; ++candidate) {
        rotations.at(candidate) = std::polar(1.0, line.harmonic * phaseStepOfCandidate(candidate, grid));
    }
    std::array<double, kDriftWindowSteps> taper{};
    for (int step = 0; step < kDriftWindowSteps; ++step) {
        taper.at(step) = std::sin(std::numbers::pi * (step + 0.5) / kDriftWindowSteps);
    }
    for (int window = 0; window < std::ssize(windows); ++window) {
        const Frames first = window * kDriftWindowHop - kDriftWindowSteps / 2;
        const IndexRange steps = IndexRange{first, first + kDriftWindowSteps}.within(grid.usable());
        std::array<double, kCandidates> real{};
        std::array<double, kCandidates> imaginary{};
        double weightSum = 0;
        double power = 0;
        for (Frames step = steps.start; step < steps.end; ++step) {
            const double weight = weights[step] * taper.at(step - first);
            weightSum += weight;
            power += weight * (std::norm(line.observed[step]) + line.leakage[step]);
            // Horner's rule for the transform at every candidate.
            const std::complex<double> value = weight * line.observed[step];
            for (std::size_t index = 0; index < kCandidates; ++index) {
                const double before = real[index];
                real[index] = before * rotations[index].real() - imaginary[index] * rotations[index].imag() +
                              value.real();
                imaginary[index] = before * rotations[index].imag() +
                                   imaginary[index] * rotations[index].real() + value.imag();
            }
        }
        if (power <= 0) {
            continue;
        }
        std::array<float, ceilDivide(kCandidates, learned::kColumnBlock) * learned::kColumnBlock>
            unexplained{};
        unexplained.fill(1);
        for (std::size_t index = 0; index < kCandidates; ++index) {
            const double coherence =
                std::norm(std::complex(real[index], imaginary[index])) / (weightSum * power);
            unexplained[index] = static_cast<float>(1 - kMostCoherence * coherence);
        }
        learned::takeLog(unexplained);
        std::ranges::transform(windows[window], unexplained, windows[window].begin(), std::minus());
    }
}

/// The candidate for each window that gives the highest total score (Viterbi's algorithm).
std::vector<int> bestPath(std::vector<Scores> windows)
{
    // A move of n candidates between two windows takes n² times this off the score; n is at most
    // kLongestMove.
    constexpr double kMoveCost = 0.02;
    constexpr int kLongestMove = 20;
    std::vector<std::array<int, kCandidates>> cameFrom(windows.size());
    for (std::size_t window = 1; window < windows.size(); ++window) {
        for (int to = 0; to < kCandidates; ++to) {
            double best = std::numeric_limits<double>::lowest();
            for (int from = std::max(to - kLongestMove, 0);
                 from <= std::min(to + kLongestMove, kCandidates - 1); ++from) {
                const double score = windows[window - 1][from] - kMoveCost * (to - from) * (to - from);
                if (score > best) {
                    best = score;
                    cameFrom[window][to] = from;
                }
            }
            windows[window][to] += best;
        }
    }
    std::vector<int> path(windows.size());
    path.back() = static_cast<int>(std::ranges::max_element(windows.back()) - windows.back().begin());
    for (std::size_t window = windows.size() - 1; window > 0; --window) {
        path[window - 1] = cameFrom[window][path[window]];
    }
    return path;
}

} // namespace

std::vector<double> roughDrift(const HumGrid& grid, const std::vector<HumLine>& lines)
{
    std::vector<Scores> windows(grid.steps() / kDriftWindowHop + 2);
    for (const HumLine& line : lines) {
        addEvidence(grid, line, windows);
    }
    const std::vector<int> path = bestPath(std::move(windows));
    std::vector<double> drift(grid.steps());
    for (int step = 1; step < grid.steps(); ++step) {
        drift[step] =
            drift[step - 1] + std::lerp(phaseStepOfCandidate(path[step / kDriftWindowHop], grid),
                                        phaseStepOfCandidate(path[step / kDriftWindowHop + 1], grid),
                                        static_cast<double>(step % kDriftWindowHop) / kDriftWindowHop);
    }
    return drift;
}

std::vector<double> localPower(const Phasors& values, IndexRange usable)
{
    constexpr Frames kReach = 3;
    std::vector<double> power(values.size());
    for (Frames step = usable.start; step < usable.end; ++step) {
        const IndexRange near = IndexRange{step, step + 1}.widened(kReach).within(usable);
        for (Frames other = near.start; other < near.end; ++other) {
            power[step] += std::norm(values[other]);
        }
        power[step] /= static_cast<double>(near.length());
    }
    return power;
}

std::vector<double> inverseVariances(const HumLine& line, IndexRange usable)
{
    // Floors on the variance, so that no step gets an unbounded weight, however well it fits or silent it is.
    constexpr double kLeastShareOfHum = 1e-4;
    constexpr double kLeastShareOfMean = 1e-7;
    constexpr double kSilence = 1e-30;
    Phasors residual(line.observed.size());
    transformPairwise(line.observed, line.hum, residual.begin(), std::minus());
    // These are variances until the loop inverts them.
    std::vector<double> weights = localPower(residual, usable);
    const double mean =
        std::accumulate(weights.begin(), weights.end(), 0.0) / static_cast<double>(weights.size());
    for (Frames step = usable.start; step < usable.end; ++step) {
        weights[step] =
            1 / (weights[step] + line.leakage[step] + kLeastShareOfHum * std::norm(line.hum[step]) +
                 kLeastShareOfMean * mean + kSilence);
    }
    return weights;
}

} // namespace sordino
