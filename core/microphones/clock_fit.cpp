#include "core/microphones/clock_fit.h"

#include "core/dsp/quantile.h"

#include <numeric>

namespace sordino {
namespace {

/// Lags of one talker agree to about this, for all that they move.
constexpr double kWanderSeconds = 0.0005;

double interceptOf(const Match& match, double slope)
{
    return match.lagSeconds - slope * match.seconds;
}

double likenessOf(double differenceSeconds, double toleranceSeconds = 2 * kWanderSeconds)
{
    return std::max(1 - std::pow(differenceSeconds / toleranceSeconds, 2), 0.0);
}

/// The matches that are clearly louder in the one recording, those that are so in the other, and the rest.
std::array<std::vector<Match>, 3> bySide(const std::vector<Match>& matches)
{
    constexpr double kLeastSpreadDb = 12;
    std::vector<float> balances;
    std::ranges::transform(matches, std::back_inserter(balances),
                           [](const Match& each) { return static_cast<float>(each.balanceDb); });
    const double low = quantile(balances, 0.05);
    const double spread = quantile(balances, 0.95) - low;
    std::array<std::vector<Match>, 3> sides;
    for (const Match& each : matches) {
        const double place = spread > kLeastSpreadDb ? (each.balanceDb - low) / spread : 0;
        sides.at(place < 0.3 ? 0 : place > 0.7 ? 1 : 2).push_back(each);
    }
    return sides;
}

/// How many pairs of matches lie on one line with this slope.
double agreementAt(double slope, const std::vector<Match>& matches)
{
    std::vector<double> offsets;
    std::ranges::transform(matches, std::back_inserter(offsets),
                           [=](const Match& each) { return interceptOf(each, slope); });
    std::ranges::sort(offsets);
    double pairs = 0;
    auto first = offsets.begin();
    for (auto each = offsets.begin(); each != offsets.end(); ++each) {
        first = std::find_if(first, each, [&](double other) { return *each - other < kWanderSeconds; });
        pairs += static_cast<double>(each - first);
    }
    return pairs;
}

/// One step of least squares over the pairs that nearly agree.
double refinedSlope(double slope, std::span<const std::vector<Match>> sides)
{
    double rise = 0;
    double run = 1e-9;
    for (const std::vector<Match>& side : sides) {
        for (const Match& late : side) {
            for (const Match& early : std::span(side.data(), &late)) {
                const double difference = interceptOf(late, slope) - interceptOf(early, slope);
                const double apart = late.seconds - early.seconds;
                rise += likenessOf(difference) * apart * difference;
                run += likenessOf(difference) * apart * apart;
            }
        }
    }
    return slope + rise / run;
}

struct Line {
    double offsetSeconds = 0;
    /// About the number of matches on it.
    double support = 0;
};

Line strongestLine(double slope, const std::vector<Match>& matches)
{
    Line best;
    for (const Match& middle : matches) {
        Line line;
        for (const Match& each : matches) {
            const double weight = likenessOf(interceptOf(each, slope) - interceptOf(middle, slope));
            line = {line.offsetSeconds + weight * interceptOf(each, slope), line.support + weight};
        }
        best = line.support > best.support ? Line{line.offsetSeconds / line.support, line.support} : best;
    }
    return best;
}

} // namespace

std::optional<Placement> roughLineThrough(const std::vector<Match>& matches)
{
    constexpr double kToleranceSeconds = 0.035;
    std::optional<Placement> best;
    double mostStrength = 0;
    for (const Match& early : matches) {
        for (const Match& late : matches) {
            const double slope = late.seconds > early.seconds
                                     ? (late.lagSeconds - early.lagSeconds) / (late.seconds - early.seconds)
                                     : 0;
            if (std::abs(slope) * 1e6 > kMostDriftPpm) {
                continue;
            }
            double strength = 0;
            for (const Match& each : matches) {
                strength += each.strength * likenessOf(interceptOf(each, slope) - interceptOf(early, slope),
                                                       kToleranceSeconds);
            }
            if (strength > mostStrength) {
                mostStrength = strength;
                best = Placement{interceptOf(early, slope), slope * 1e6};
            }
        }
    }
    return best;
}

std::optional<Placement> exactLineThrough(const std::vector<Match>& matches, const Placement& rough)
{
    constexpr double kLeastSupport = 3;
    // How far the rough line may be off from one end to the other.
    constexpr double kMostErrorSeconds = 0.08;
    constexpr int kSteps = static_cast<int>(4 * kMostErrorSeconds / kWanderSeconds);
    if (static_cast<double>(matches.size()) < kLeastSupport) {
        return std::nullopt;
    }
    const auto sides = bySide(matches);
    const double span = matches.back().seconds - matches.front().seconds;
    double slope = 0;
    double most = 0;
    for (int step = -kSteps; step <= kSteps; ++step) {
        const double tried = rough.driftPpm * 1e-6 + kMostErrorSeconds * step / kSteps / span;
        const double agreement =
            agreementAt(tried, sides[0]) + agreementAt(tried, sides[1]) + agreementAt(tried, sides[2]);
        if (agreement > most && std::abs(tried) * 1e6 <= kMostDriftPpm) {
            most = agreement;
            slope = tried;
        }
    }
    for (int round = 0; round < 4; ++round) {
        slope = refinedSlope(slope, sides);
    }
    // A drift that a talker's movement would explain is none, and the samples then need not be changed.
    slope = std::abs(slope) * span < kWanderSeconds
                ? 0
                : std::clamp(slope, -kMostDriftPpm * 1e-6, kMostDriftPpm * 1e-6);

    std::vector<Line> lines{strongestLine(slope, sides[0]), strongestLine(slope, sides[1])};
    std::erase_if(lines, [](const Line& each) { return each.support < kLeastSupport; });
    if (lines.empty()) {
        lines = {strongestLine(slope, matches)};
    }
    if (lines.front().support < kLeastSupport) {
        return std::nullopt;
    }
    return Placement{std::midpoint(lines.front().offsetSeconds, lines.back().offsetSeconds), slope * 1e6};
}

} // namespace sordino
