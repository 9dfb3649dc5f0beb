#include "core/noise/noise_floor.h"

#include "core/dsp/decibels.h"
#include "core/dsp/quantile.h"
#include "core/noise/pauses.h"

#include <numeric>

namespace sordino {
namespace {

// A cell is the mean power over 7 rows and 3 bins. For noise it follows a gamma distribution of this shape.
constexpr int kCellRows = 7;
constexpr double kCellShape = 12.4;

struct CellQuantile {
    double share;
    double normalScore;
};

/// The mean that noise would have, if that quantile of its cells were this (Wilson and Hilferty 1931).
double levelFrom(std::span<float> cells, CellQuantile which)
{
    return quantile(cells, which.share) /
           std::pow(1 - 1 / (9 * kCellShape) + which.normalScore / std::sqrt(9 * kCellShape), 3);
}

struct BinFloor {
    float power;
    float meanPower;
    /// How much wider the low cells spread than those of noise would. Music has no level that it rests at.
    float unsteadinessDb;
};

class BinExaminer {
public:
    explicit BinExaminer(const LevelMap& map)
        : map_(map), own_(map.rows()), wide_(map.rows()), cells_(map.rows() - kCellRows + 1)
    {
    }

    /// What the very lowest cells suggest: not exact, but it holds in a bin that is seldom free.
    double lowestIn(int bin)
    {
        gather(bin);
        sorted_ = cells_;
        return levelFrom(sorted_, {0.02, -2.05});
    }

    BinFloor examine(int bin)
    {
        const double lowest = lowestIn(bin);
        const double unsteadiness =
            decibelsFromPower(levelFrom(sorted_, {0.3, -0.52})) - decibelsFromPower(lowest);
        return {static_cast<float>(meanNear(levelFrom(sorted_, {0.05, -1.64}))),
                static_cast<float>(std::accumulate(own_.begin(), own_.end(), 0.0) / map_.rows()),
                static_cast<float>(unsteadiness)};
    }

private:
    void gather(int bin)
    {
        const int below = std::abs(bin - 1);
        const int above = bin + 1 < map_.bins() ? bin + 1 : bin - 1;
        for (int row = 0; row < map_.rows(); ++row) {
            const auto power = map_.row(row);
            own_[row] = power[bin];
            wide_[row] = (power[below] + power[bin] + power[above]) / (3 * kCellRows);
        }
        for (std::size_t index = 0; index < cells_.size(); ++index) {
            cells_[index] = std::accumulate(&wide_[index], &wide_[index] + kCellRows, 0.0F);
        }
    }

    /// The bin's mean power in the cells that are near `level`.
    double meanNear(double level) const
    {
        // Noise's cells up to this limit have nearly its whole mean.
        constexpr double kLimit = 1.6;
        constexpr double kShareOfMean = 0.976;
        double power = 0;
        for (int round = 0; round < 2; ++round) {
            double cellSum = 0;
            double ownSum = 0;
            double count = 0;
            for (std::size_t index = 0; index < cells_.size(); ++index) {
                if (cells_[index] <= kLimit * level) {
                    cellSum += cells_[index];
                    ownSum += own_[index + kCellRows / 2];
                    count += kShareOfMean;
                }
            }
            level = cellSum / count;
            power = ownSum / count;
        }
        return power;
    }

    const LevelMap& map_;
    std::vector<float> own_;
    std::vector<float> wide_;
    std::vector<float> cells_;
    std::vector<float> sorted_;
};

std::vector<float> columnOf(const std::vector<BinFloor>& bins, float BinFloor::*member)
{
    std::vector<float> column(bins.size());
    std::transform(bins.begin(), bins.end(), column.begin(),
                   [&](const BinFloor& bin) { return bin.*member; });
    return column;
}

/// Each value replaced by a quantile of those within about 10% of its frequency.
std::vector<float> runningQuantile(const std::vector<float>& values, double share)
{
    std::vector<float> result(values.size());
    std::vector<float> near;
    for (std::ptrdiff_t bin = 0; bin < std::ssize(values); ++bin) {
        const auto reach = std::clamp<std::ptrdiff_t>(bin / 10, 6, 40);
        near.assign(values.begin() + std::max<std::ptrdiff_t>(bin - reach, 0),
                    values.begin() + std::min(bin + reach + 1, std::ssize(values)));
        result[bin] = quantile(near, share);
    }
    return result;
}

/// The share of a floor that is believed to be noise.
float trustIn(float unsteadinessDb)
{
    constexpr float kChanceDb = 0.6F;
    constexpr float kDoubtDbPerDb = 12;
    return static_cast<float>(powerFromDecibels(-kDoubtDbPerDb * std::max(unsteadinessDb - kChanceDb, 0.0F)));
}

/// Noise is smooth over frequency, so a level that is sure in one bin vouches for its neighbours: for a
/// little more towards the bass, for less towards the treble, and never for more than `bound`.
void spreadTrust(std::vector<float>& trusted, const std::vector<float>& bound)
{
    constexpr double kRiseDownwardsDbPerOctave = 2;
    constexpr double kFallUpwardsDbPerOctave = 6;
    const auto vouch = [&](std::size_t from, std::size_t to, double dbPerOctave) {
        const double octaves = std::log2(1 + 1 / static_cast<double>(std::max(from, to)));
        const auto level = static_cast<float>(trusted[from] * powerFromDecibels(dbPerOctave * octaves));
        trusted[to] = std::max(trusted[to], std::min(level, bound[to]));
    };
    for (std::size_t bin = trusted.size() - 1; bin > 0; --bin) {
        vouch(bin, bin - 1, kRiseDownwardsDbPerOctave);
    }
    for (std::size_t bin = 1; bin < trusted.size(); ++bin) {
        vouch(bin - 1, bin, -kFallUpwardsDbPerOctave);
    }
}

/// Under music, held notes and reverberation make a floor too. Keep what is smooth and steady.
std::vector<float> trustedUnderMusic(const std::vector<BinFloor>& bins)
{
    const std::vector<float> floor = columnOf(bins, &BinFloor::power);
    const std::vector<float> smooth = runningQuantile(floor, 0.35);
    const std::vector<float> unsteadiness = runningQuantile(columnOf(bins, &BinFloor::unsteadinessDb), 0.65);
    std::vector<float> trusted(bins.size());
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        trusted[bin] = smooth[bin] * trustIn(unsteadiness[bin]);
    }
    spreadTrust(trusted, smooth);

    if (sumWithoutOffset(floor) > kMostNoiseShare * sumWithoutOffset(columnOf(bins, &BinFloor::meanPower))) {
        return trusted;
    }
    // Hum and whines stand out of the floor, and are steadier than noise.
    constexpr float kToneRatio = 1.6F;
    constexpr float kToneSteadierDb = 0.8F;
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        if (floor[bin] > kToneRatio * smooth[bin]) {
            const float trust =
                trustIn(std::max(bins[bin].unsteadinessDb + kToneSteadierDb, unsteadiness[bin] / 2));
            trusted[bin] = std::max(trusted[bin], floor[bin] * trust);
        }
    }
    return trusted;
}

PowerDensity asDensity(std::vector<float> power, int sampleRate)
{
    for (float& value : power) {
        value *= 2.0F / static_cast<float>(sampleRate);
    }
    return power;
}

} // namespace

PowerDensity noiseFloor(const LevelMap& map)
{
    if (map.rows() < 2 * kCellRows) {
        return PowerDensity(map.bins());
    }
    BinExaminer examiner(map);
    std::vector<BinFloor> bins(map.bins());
    for (int bin = 0; bin < map.bins(); ++bin) {
        bins[bin] = examiner.examine(bin);
    }
    const auto trusted = fallsLikeSpeech(map) ? columnOf(bins, &BinFloor::power) : trustedUnderMusic(bins);
    return asDensity(trusted, map.sampleRate());
}

double lowestPower(const LevelMap& map, int bin)
{
    return map.rows() < kCellRows ? 0 : BinExaminer(map).lowestIn(bin);
}

} // namespace sordino
