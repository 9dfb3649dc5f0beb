#include "core/noise/floor_margins.h"

#include "core/dsp/decibels.h"
#include "core/dsp/power_density.h"
#include "core/dsp/quantile.h"

#include <numeric>

namespace sordino {
namespace {

/// For each bin, the most of `floor` that could be hiss: noise that falls by 0 to 3 dB in each octave.
std::vector<float> hissUnder(std::span<const float> floor, double binHz)
{
    // Outside this range, microphones, converters and codecs cut even hiss.
    constexpr double kLowestHz = 100;
    constexpr double kHighestHz = 15'000;
    constexpr double kHighestShareOfBins = 0.85;
    const auto bins = static_cast<int>(floor.size());
    const int lowestBin = std::max(static_cast<int>(kLowestHz / binHz), 1);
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
            const float rise =
                static_cast<float>(centre) / static_cast<float>(std::clamp(bin, lowestBin, centre));
            hiss[bin] = std::min(hiss[bin], rise * level);
        }
    }
    return hiss;
}

/// The floor's level if it is as flat as electronics make it, and else 0. Water, wind and instruments are
/// not.
float flatHissIn(std::span<const float> floor)
{
    constexpr double kMostSpreadDb = 5;
    std::vector<float> bins(floor.begin() + kOffsetBins, floor.end());
    const bool isFlat = quantile(bins, 0.98) < powerFromDecibels(kMostSpreadDb) * quantile(bins, 0.15);
    return isFlat ? quantile(bins, 0.5) : 0;
}

/// A margin under 0 dB is none.
void lower(std::span<float> powers, double marginDb)
{
    const auto factor = static_cast<float>(powerFromDecibels(-std::max(marginDb, 0.0)));
    std::ranges::transform(powers, powers.begin(), [=](float power) { return power * factor; });
}

/// Lowers the noise by `marginDb`, but not under the hiss.
void lowerColour(NoiseFloor& floor, double marginDb, double binHz)
{
    const auto share = static_cast<float>(powerFromDecibels(-std::max(marginDb, 0.0)));
    std::ranges::transform(floor.noise, hissUnder(floor.measured, binHz), floor.noise.begin(),
                           [=](float noise, float hiss) { return std::clamp(hiss, share * noise, noise); });
}

} // namespace

NoiseFloor withMarginOnColour(NoiseFloor floor, const LevelMap& map)
{
    constexpr double kEnoughSeconds = 10;
    constexpr double kDbPerMissingSecond = 2;
    lowerColour(floor, kDbPerMissingSecond * (kEnoughSeconds - map.rows() * map.rowSeconds()), map.binHz());
    return floor;
}

NoiseFloor withAllMargins(NoiseFloor floor, const LevelMap& map)
{
    const double total = map.meanSquare() * map.bins() + kTinyPower;
    const auto underSoundDb = [&](std::span<const float> noise) {
        return decibelsFromPower(total) - decibelsFromPower(std::reduce(noise.begin(), noise.end(), 0.0));
    };

    // A faint floor is hardly heard if it is noise, and its colour may be ringing strings or the room.
    constexpr double kFaintDb = 24;
    constexpr double kDbPerFainterDb = 6;
    lowerColour(floor, kDbPerFainterDb * (underSoundDb(floor.noise) - kFaintDb), map.binHz());

    // The same holds for a floor in the deep bass with little above it, which may be a pedal note.
    constexpr double kHighestRumbleHz = 100;
    constexpr double kLittleDb = 30;
    const auto rumble = std::span(floor.noise).first(std::lround(kHighestRumbleHz / map.binHz()));
    lower(rumble,
          kDbPerFainterDb * (underSoundDb(std::span(floor.noise).subspan(rumble.size())) - kLittleDb));

    // A floor that holds most of the power is the recording itself, such as a waterfall or a drone, unless it
    // is hiss.
    constexpr double kMostShareOfPower = 0.6;
    floor = withMarginOnColour(std::move(floor), map);
    if (sumWithoutOffset(floor.measured) > kMostShareOfPower * total) {
        std::ranges::fill(floor.noise, flatHissIn(floor.measured));
    }

    // In a second or two, any sound may rest at one level.
    constexpr double kEnoughSeconds = 3;
    constexpr double kDbPerMissingSecond = 12;
    lower(floor.noise, kDbPerMissingSecond * (kEnoughSeconds - map.rows() * map.rowSeconds()));
    return floor;
}

NoiseFloor withBroadbandAsNoise(NoiseFloor floor)
{
    // Two tones that beat in one bin scatter by 1.5, and measured noise by a little under 2.
    constexpr float kTonalScatter = 1.3F;
    constexpr float kNoisyScatter = 1.7F;
    for (std::size_t bin = 0; bin < floor.measured.size(); ++bin) {
        const float share =
            std::min((floor.scatter[bin] - kTonalScatter) / (kNoisyScatter - kTonalScatter), 1.0F);
        floor.noise[bin] = std::max(floor.noise[bin], share * floor.measured[bin]);
    }
    return floor;
}

} // namespace sordino
