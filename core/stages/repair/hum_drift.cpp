#include "core/stages/repair/hum_drift.h"

#include "core/base/pairwise.h"
#include "core/dsp/dot_product.h"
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

/// The candidates, padded for the vector kernels.
constexpr int kColumns = ceilDivide(kCandidates, learned::kColumnBlock) * learned::kColumnBlock;

/// The Fourier transform of a window at every candidate, as a real matrix. Each step has a row for its real
/// part and one for its imaginary part, and each row has the real parts of the results, then the imaginary.
std::vector<float> transformFor(int harmonic, const HumGrid& grid)
{
    std::array<float, kColumns> cosines{};
    std::array<float, kColumns> sines{};
    for (int candidate = 0; candidate < kCandidates; ++candidate) {
        const auto angle = static_cast<float>(-harmonic * phaseStepOfCandidate(candidate, grid));
        cosines.at(candidate) = std::cos(angle);
        sines.at(candidate) = std::sin(angle);
    }
    std::vector<float> matrix(kDriftWindowSteps * 4 * kColumns);
    std::array<float, kColumns> real{};
    std::array<float, kColumns> imaginary{};
    real.fill(1);
    for (int step = 0; step < kDriftWindowSteps; ++step) {
        float* const rows = &matrix[step * 4 * kColumns];
        for (int index = 0; index < kColumns; ++index) {
            rows[index] = rows[3 * kColumns + index] = real[index];
            rows[kColumns + index] = imaginary[index];
            rows[2 * kColumns + index] = -imaginary[index];
            real[index] = real[index] * cosines[index] - imaginary[index] * sines[index];
            imaginary[index] = rows[index] * sines[index] + imaginary[index] * cosines[index];
        }
    }
    return matrix;
}

/// Adds, for each analysis window and candidate frequency, the log-likelihood that the line holds a tone
/// there.
void addEvidence(const HumGrid& grid, const HumLine& line, std::vector<Scores>& windows)
{
    // Keeps the logarithm finite for a pure tone, so that one line adds at most 3 to a score.
    constexpr float kMostCoherence = 0.95F;
    const std::vector<double> weights = inverseVariances(line, grid.usable());
    const std::vector<float> transform = transformFor(line.harmonic, grid);
    std::array<double, kDriftWindowSteps> taper{};
    for (int step = 0; step < kDriftWindowSteps; ++step) {
        taper.at(step) = std::sin(std::numbers::pi * (step + 0.5) / kDriftWindowSteps);
    }
    for (int window = 0; window < std::ssize(windows); ++window) {
        const Frames first = window * kDriftWindowHop - kDriftWindowSteps / 2;
        const IndexRange steps = IndexRange{first, first + kDriftWindowSteps}.within(grid.usable());
        double weightSum = 0;
        double power = 0;
        for (Frames step = steps.start; step < steps.end; ++step) {
            const double weight = weights[step] * taper[step - first];
            weightSum += weight;
            power += weight * (std::norm(line.observed[step]) + line.leakage[step]);
        }
        if (power <= 0) {
            continue;
        }
        // At this scale, the transform's power is the coherence.
        const double scale = 1 / std::sqrt(weightSum * power);
        std::array<float, 2 * kDriftWindowSteps> values{};
        for (Frames step = steps.start; step < steps.end; ++step) {
            const std::complex<float> value(scale * weights[step] * taper[step - first] *
                                            line.observed[step]);
            values[2 * (step - first)] = value.real();
            values[2 * (step - first) + 1] = value.imag();
        }
        std::array<float, 2 * kColumns> spectrum{};
        learned::addWeightedRows(values, transform.data(), 2 * kColumns, spectrum);
        std::array<float, kColumns> unexplained{};
        for (int index = 0; index < kColumns; ++index) {
            unexplained[index] =
                1 - kMostCoherence * std::norm(std::complex(spectrum[index], spectrum[kColumns + index]));
        }
        learned::takeLog(unexplained);
        transformPairwise(windows[window], unexplained, windows[window].begin(), std::minus());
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
    // With zeros to each side.
    std::vector<double> norms(values.size() + 2 * kReach);
    for (Frames step = usable.start; step < usable.end; ++step) {
        norms[kReach + step] = std::norm(values[step]);
    }
    std::vector<double> power(values.size());
    for (Frames step = usable.start; step < usable.end; ++step) {
        power[step] =
            std::accumulate(&norms[step], &norms[step] + 2 * kReach + 1, 0.0) * (1.0 / (2 * kReach + 1));
    }
    // Near the ends, fewer steps have gone into the sum.
    for (Frames missing = 1; missing <= kReach; ++missing) {
        for (const Frames step : {usable.start + kReach - missing, usable.end - 1 - kReach + missing}) {
            power[step] *= (2 * kReach + 1) / static_cast<double>(2 * kReach + 1 - missing);
        }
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
    const double mean = sumInLanes<double>(weights.size(), [&](std::size_t step) { return weights[step]; }) /
                        static_cast<double>(weights.size());
    for (Frames step = usable.start; step < usable.end; ++step) {
        weights[step] =
            1 / (weights[step] + line.leakage[step] + kLeastShareOfHum * std::norm(line.hum[step]) +
                 kLeastShareOfMean * mean + kSilence);
    }
    return weights;
}

} // namespace sordino
