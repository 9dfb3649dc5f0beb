#include "core/noise/pauses.h"

#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/power_density.h"
#include "core/dsp/quantile.h"

#include <numeric>

namespace sordino {
namespace {

constexpr int kPauseSmoothingRows = 2;
constexpr double kShortestPauseSeconds = 0.25;
constexpr double kLeastTotalSeconds = 0.5;
constexpr double kHighestVoiceHz = 4000;

using BandLevels = std::vector<std::vector<float>>;

/// The rows of the lowest loudness at which the recording rests for `count` rows. A fade passes through
/// lower ones, but does not rest.
std::vector<int> restingRows(const std::vector<float>& loudness, int count)
{
    constexpr int kLookRows = 4;
    constexpr float kMostDriftDb = 1;
    constexpr float kWidthDb = 1.5F;
    std::vector<int> steady;
    for (int row = kLookRows; row + kLookRows < std::ssize(loudness); ++row) {
        if (std::abs(loudness[row + kLookRows] - loudness[row - kLookRows]) < kMostDriftDb) {
            steady.push_back(row);
        }
    }
    std::sort(steady.begin(), steady.end(), [&](int a, int b) { return loudness[a] < loudness[b]; });
    for (auto first = steady.begin(); steady.end() - first >= count; ++first) {
        const auto isNear = [&](int row) { return loudness[row] < loudness[*first] + kWidthDb; };
        if (isNear(first[count - 1])) {
            return {first, std::partition_point(first, steady.end(), isNear)};
        }
    }
    return {};
}

float medianAt(const std::vector<float>& values, const std::vector<int>& rows)
{
    std::vector<float> chosen(rows.size());
    std::transform(rows.begin(), rows.end(), chosen.begin(), [&](int row) { return values[row]; });
    return quantile(chosen, 0.5);
}

/// Which rows are at the resting level in nearly every band.
std::vector<bool> rowsAtRest(const BandLevels& bands, const std::vector<float>& loudness,
                             const std::vector<int>& resting)
{
    constexpr float kBandToleranceDb = 4;
    constexpr float kLoudnessToleranceDb = 2;
    constexpr float kMostExcessDb = 2;
    std::vector<float> excessDb(loudness.size());
    for (const std::vector<float>& levels : bands) {
        const float limit = medianAt(levels, resting) + kBandToleranceDb;
        for (std::size_t row = 0; row < levels.size(); ++row) {
            excessDb[row] += std::max(levels[row] - limit, 0.0F);
        }
    }
    const float restingLoudness = medianAt(loudness, resting);
    std::vector<bool> atRest(loudness.size());
    for (std::size_t row = 0; row < atRest.size(); ++row) {
        atRest[row] =
            excessDb[row] < kMostExcessDb && std::abs(loudness[row] - restingLoudness) < kLoudnessToleranceDb;
    }
    return atRest;
}

/// The runs of chosen rows that are long enough, if together they are enough to learn from.
RangeSet longRuns(const LevelMap& map, const std::vector<bool>& chosen)
{
    RangeSet runs;
    for (int row = 0; row < map.rows(); ++row) {
        if (chosen[row]) {
            runs.add(map.extent(row));
        }
    }
    RangeSet kept;
    for (const FrameRange run : runs.ranges()) {
        if (run.length() >= framesIn(kShortestPauseSeconds, map.sampleRate())) {
            kept.add(run);
        }
    }
    return kept.length() >= framesIn(kLeastTotalSeconds, map.sampleRate()) ? kept : RangeSet();
}

/// Each row's level over the sum of the bands' floors, in the range of the voice.
std::vector<float> heightAboveFloorDb(const LevelMap& map)
{
    const std::vector<int> edges = map.bandEdges();
    BandLevels bands = map.bandLevels(1);
    std::vector<double> power(map.rows());
    double floor = 0;
    for (std::size_t band = 0; band < bands.size() && edges[band] * map.binHz() < kHighestVoiceHz; ++band) {
        const int width = edges[band + 1] - edges[band];
        for (int row = 0; row < map.rows(); ++row) {
            power[row] += width * powerFromDecibels(bands[band][row]);
        }
        floor += width * powerFromDecibels(quantile(bands[band], 0.1));
    }
    std::vector<float> height(map.rows());
    std::transform(power.begin(), power.end(), height.begin(),
                   [&](double each) { return static_cast<float>(decibelsFromPower(each / floor)); });
    return height;
}

/// A row's partials, in the range of the voice: its magnitudes less the mean of those around each.
std::vector<float> partialsIn(const LevelMap& map, int row)
{
    constexpr int kReach = 3;
    const int end = std::min(static_cast<int>(kHighestVoiceHz / map.binHz()), map.bins());
    std::vector<float> magnitudes(end);
    std::ranges::transform(map.row(row).first(end), magnitudes.begin(),
                           [](float power) { return std::sqrt(power); });
    std::vector<float> partials;
    for (int bin = kOffsetBins + kReach; bin + kReach < end; ++bin) {
        const float around = std::accumulate(&magnitudes[bin - kReach], &magnitudes[bin + kReach] + 1, 0.0F);
        partials.push_back(magnitudes[bin] - around / (2 * kReach + 1));
    }
    return partials;
}

/// Whether the partials of the rows above `leastHeightDb` are still there a syllable later. Struck and
/// plucked notes fall as words do, but keep their pitch.
bool holdsItsPitch(const LevelMap& map, const std::vector<float>& height, float leastHeightDb)
{
    constexpr double kSyllableSeconds = 0.19;
    // Of the training material that falls like speech, 3% of the speech and 80% of the music is above this.
    constexpr double kLeastCorrelation = 0.35;
    const auto lag = static_cast<int>(std::lround(kSyllableSeconds / map.rowSeconds()));
    double excess = 0;
    for (int row = 0; row + lag < map.rows(); row += lag / 2) {
        if (std::min(height[row], height[row + lag]) > leastHeightDb) {
            const std::vector<float> early = partialsIn(map, row);
            const std::vector<float> late = partialsIn(map, row + lag);
            const auto product = dotProduct<double, float>;
            excess +=
                product(early, late) / (std::sqrt(product(early, early) * product(late, late)) + kTinyPower) -
                kLeastCorrelation;
        }
    }
    return excess > 0;
}

} // namespace

bool fallsLikeSpeech(const LevelMap& map)
{
    constexpr float kDownDb = 3;
    constexpr float kUpDb = 10;
    constexpr float kLeastLoudDb = 14.5F;
    constexpr double kLeastFallsPerSecond = 0.3;

    std::vector<float> height = heightAboveFloorDb(map);
    int falls = 0;
    bool up = false;
    for (const float each : height) {
        falls += up && each < kDownDb ? 1 : 0;
        up = each > (up ? kDownDb : kUpDb);
    }
    // The quantile comes last, because it reorders the heights.
    return falls >= std::max(2.0, kLeastFallsPerSecond * map.rows() * map.rowSeconds()) &&
           !holdsItsPitch(map, height, kUpDb) && quantile(height, 0.9) > kLeastLoudDb;
}

RangeSet findPauses(const LevelMap& map)
{
    const auto rowsIn = [&](double seconds) {
        return static_cast<int>(std::ceil(seconds / map.rowSeconds()));
    };

    const BandLevels bands = map.bandLevels(kPauseSmoothingRows);
    const std::vector<float> loudness = map.loudness(kPauseSmoothingRows);
    const std::vector<int> resting =
        restingRows(loudness, std::max(rowsIn(kShortestPauseSeconds), map.rows() / 100));
    if (resting.empty()) {
        return {};
    }
    const std::vector<bool> atRest = rowsAtRest(bands, loudness, resting);
    return longRuns(map, atRest);
}

RangeSet findGaps(const LevelMap& map)
{
    constexpr float kMostHeightDb = 6;
    constexpr float kMostLoudnessDb = 5;
    const std::vector<float> height = heightAboveFloorDb(map);
    const std::vector<float> loudness = map.loudness(1);
    std::vector<float> sorted = loudness;
    const float mostLoudness = quantile(sorted, 0.1) + kMostLoudnessDb;
    std::vector<bool> low(map.rows());
    for (int row = 0; row < map.rows(); ++row) {
        low[row] = height[row] < kMostHeightDb && loudness[row] < mostLoudness;
    }
    return longRuns(map, low);
}

} // namespace sordino
