#include "core/noise/floor_doubts.h"

#include "core/dsp/decibels.h"
#include "core/dsp/power_density.h"
#include "core/dsp/quantile.h"

#include <numeric>

namespace sordino {
namespace {

/// The floor's level if it is as flat as electronics make it, and else 0. Water, wind and instruments are
/// not.
float flatHissIn(std::span<const float> floor)
{
    constexpr double kMostSpreadDb = 5;
    std::vector<float> bins(floor.begin() + kOffsetBins, floor.end());
    const bool isFlat = quantile(bins, 0.98) < powerFromDecibels(kMostSpreadDb) * quantile(bins, 0.15);
    return isFlat ? quantile(bins, 0.5) : 0;
}

/// For each bin, the most of `floor` that could be hiss: noise that falls by 0 to 3 dB in each octave.
std::vector<float> hissUnder(std::span<const float> floor, double binHz)
{
    // Outside this range, microphones, converters and codecs cut even hiss.
    constexpr double kLowestHz = 100;
    constexpr double kHighestHz = 15'000;
    constexpr double kHighestShareOfBins = 0.85;
    const auto bins = static_cast<int>(floor.size());
    const double highestBin = std::min(kHighestHz / binHz, kHighestShareOfBins * bins);
    const std::vector<int> edges = thirdOctaveEdges(bins);
    std::vector<float> hiss(floor.begin(), floor.end());
    for (std::size_t band = 0; band + 1 < edges.size(); ++band) {
        const int centre = std::midpoint(edges[band], edges[band + 1]);
        if (centre * binHz < kLowestHz || centre > highestBin) {
            continue;
        }
        std::vector<float> powers(floor.begin() + edges[band], floor.begin() + edges[band + 1]);
        const float level = quantile(powers, 0.5);
        for (int bin = 0; bin < bins; ++bin) {
            const float rise = static_cast<float>(centre) / static_cast<float>(std::clamp(bin, 1, centre));
            hiss[bin] = std::min(hiss[bin], rise * level);
        }
    }
    return hiss;
}

/// In a second or two, any sound may rest at one level.
double doubtOfBrevityDb(double seconds)
{
    constexpr double kEnoughSeconds = 3;
    constexpr double kDbPerSecond = 12;
    return kDbPerSecond * std::max(kEnoughSeconds - seconds, 0.0);
}

/// A floor that holds nearly all the power is the recording itself: a waterfall, or a drone.
double doubtOfDominanceDb(double shareOfPower)
{
    constexpr double kBelievedShare = 0.55;
    constexpr double kDbPerShare = 120;
    return kDbPerShare * std::max(shareOfPower - kBelievedShare, 0.0);
}

/// A floor in the deep bass alone may be a pedal note or the hall, and is hardly heard if it is noise. It is
/// taken only along with noise higher up, which lies `otherUnderDb` under the recording.
double doubtOfRumbleDb(double otherUnderDb)
{
    constexpr double kTakenDb = 30;
    constexpr double kLeftDb = 40;
    constexpr double kFullDoubtDb = 40;
    return kFullDoubtDb * std::clamp((otherUnderDb - kTakenDb) / (kLeftDb - kTakenDb), 0.0, 1.0);
}

void lower(std::span<float> powers, double decibels)
{
    const auto factor = static_cast<float>(powerFromDecibels(-decibels));
    std::ranges::transform(powers, powers.begin(), [=](float power) { return power * factor; });
}

} // namespace

NoiseFloor withColourDoubted(NoiseFloor floor, const LevelMap& map)
{
    constexpr double kEnoughSeconds = 10;
    constexpr double kDbPerSecond = 2;
    const double lacking = kEnoughSeconds - map.rows() * map.rowSeconds();
    if (lacking <= 0) {
        return floor;
    }
    const auto share = static_cast<float>(powerFromDecibels(-kDbPerSecond * lacking));
    std::ranges::transform(floor.noise, hissUnder(floor.floor, map.binHz()), floor.noise.begin(),
                           [=](float noise, float hiss) { return std::clamp(hiss, share * noise, noise); });
    return floor;
}

NoiseFloor withDoubts(NoiseFloor floor, const LevelMap& map)
{
    constexpr double kHighestRumbleHz = 100;
    const double total = map.meanSquare() * map.bins() + kTinyPower;
    floor = withColourDoubted(std::move(floor), map);
    lower(floor.noise, doubtOfDominanceDb(sumWithoutOffset(floor.floor) / total));
    const float hiss = flatHissIn(floor.floor);
    std::ranges::transform(floor.noise, floor.noise.begin(),
                           [=](float noise) { return std::max(noise, hiss); });
    lower(floor.noise, doubtOfBrevityDb(map.rows() * map.rowSeconds()));
    const auto rumble = std::span(floor.noise).first(std::lround(kHighestRumbleHz / map.binHz()));
    const double other = std::reduce(floor.noise.begin() + std::ssize(rumble), floor.noise.end(), 0.0);
    lower(rumble, doubtOfRumbleDb(decibelsFromPower(total) - decibelsFromPower(other)));
    return floor;
}

NoiseFloor withHissBelieved(NoiseFloor floor, std::span<const float> inPauses, double binHz)
{
    const std::vector<float> hiss = hissUnder(inPauses, binHz);
    for (std::size_t bin = 0; bin < hiss.size(); ++bin) {
        floor.noise[bin] = std::max(floor.noise[bin], std::min(hiss[bin], floor.floor[bin]));
    }
    return floor;
}

NoiseFloor withBroadbandBelieved(NoiseFloor floor)
{
    // Two tones that beat in one bin scatter by 1.5, and measured noise by a little under 2.
    constexpr float kTonalScatter = 1.3F;
    constexpr float kNoisyScatter = 1.7F;
    for (std::size_t bin = 0; bin < floor.floor.size(); ++bin) {
        const float share =
            std::min((floor.scatter[bin] - kTonalScatter) / (kNoisyScatter - kTonalScatter), 1.0F);
        floor.noise[bin] = std::max(floor.noise[bin], share * floor.floor[bin]);
    }
    return floor;
}

} // namespace sordino
