#include "core/noise/dynamics.h"

#include "core/dsp/decibels.h"
#include "core/dsp/quantile.h"

namespace sordino {

std::optional<RangeSet> whereGateIsOpen(const LevelMap& map)
{
    // In dB over the quietest rows. Ungated words fade into the noise, and spend much time between these two
    // levels, whereas a gate jumps across them. So there is a gate if, of the rows over kClosedDb, less than
    // kMostShareBetween are under kOpenDb.
    constexpr float kClosedDb = 5;
    constexpr float kOpenDb = 14;
    constexpr double kMostShareBetween = 0.03;
    // The rows in which the gate opens or closes hold only a part of the noise, so they are left out.
    constexpr int kMovingRows = 2;
    // The quantile of the loudness that stands for the quietest rows.
    constexpr double kQuietShare = 0.05;

    const std::vector<float> loudness = map.loudness(0);
    std::vector<float> sorted = loudness;
    const float rest = quantile(sorted, kQuietShare);
    const auto rowsOver = [&](float decibels) {
        return static_cast<double>(
            std::ranges::count_if(loudness, [&](float each) { return each > rest + decibels; }));
    };
    if (rowsOver(kOpenDb) <= (1 - kMostShareBetween) * rowsOver(kClosedDb)) {
        return std::nullopt;
    }
    RangeSet notOpen;
    for (int row = 0; row < map.rows(); ++row) {
        if (loudness[row] <= rest + kOpenDb) {
            notOpen.add(map.extent(row).widened((kMovingRows - 1) * map.framing().hop));
        }
    }
    return notOpen.gapsIn({map.extent(0).start, map.extent(map.rows() - 1).end});
}

bool isLiftedWithin(const Talk& talk, const LevelMap& map, double noisePower)
{
    // Automatic gain takes about this long to come up after a word.
    constexpr double kReleaseSeconds = 0.3;
    constexpr double kLeastTotalSeconds = 0.5;
    // How far the lower quartile of the pauses' levels must lie over the noise.
    constexpr double kLeastLiftDb = 8;
    // The most that the pauses' interquartile range may be. Passing sounds, such as a door or a dog, vary
    // more than amplified noise.
    constexpr double kMostSpreadDb = 6;

    const Frames release = framesIn(kReleaseSeconds, map.sampleRate());
    std::vector<float> powers;
    for (int row = 0; row < map.rows(); ++row) {
        const FrameRange extent = map.extent(row);
        if (talk.passages.contains(extent) && !talk.words.overlaps({extent.start - release, extent.end})) {
            powers.push_back(static_cast<float>(map.meanSquare(row)));
        }
    }
    if (static_cast<double>(powers.size()) * map.rowSeconds() < kLeastTotalSeconds) {
        return false;
    }
    const double low = quantile(powers, 0.25);
    return low > powerFromDecibels(kLeastLiftDb) * noisePower &&
           quantile(powers, 0.75) < powerFromDecibels(kMostSpreadDb) * low;
}

} // namespace sordino
