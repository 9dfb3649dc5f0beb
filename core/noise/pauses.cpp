#include "core/noise/pauses.h"

#include "core/dsp/decibels.h"
#include "core/dsp/quantile.h"

namespace sordino {
namespace {

constexpr int kPauseSmoothingRows = 2;
constexpr double kShortestPauseSeconds = 0.25;
constexpr double kLeastTotalSeconds = 0.5;
constexpr double kHighestVoiceHz = 4000;

using BandLevels = std::vector<std::vector<float>>;

/// The rows at the lowest loudness that the recording holds steadily for at least `count` rows in all. A fade
/// passes through lower levels, but is not steady.
std::vector<int> restingRows(const std::vector<float>& loudness, int count)
{
    // A row is steady if the rows this far before and after it differ by less than kMostDriftDb.
    constexpr int kLookRows = 4;
    constexpr float kMostDriftDb = 1;
    // Steady rows within this range count as one level.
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
    // What the bands exceed their resting levels by, beyond kBandToleranceDb each, must sum to less than
    // kMostExcessDb. The loudness must be within kLoudnessToleranceDb of its resting level.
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
    // A band's floor is this quantile of its levels.
    constexpr double kFloorShare = 0.1;
    const std::vector<int> edges = map.bandEdges();
    BandLevels bands = map.bandLevels(1);
    std::vector<double> power(map.rows());
    double floor = 0;
    for (std::size_t band = 0; band < bands.size() && edges[band] * map.binHz() < kHighestVoiceHz; ++band) {
        const int width = edges[band + 1] - edges[band];
        for (int row = 0; row < map.rows(); ++row) {
            power[row] += width * powerFromDecibels(bands[band][row]);
        }
        floor += width * powerFromDecibels(quantile(bands[band], kFloorShare));
    }
    std::vector<float> height(map.rows());
    std::transform(power.begin(), power.end(), height.begin(),
                   [&](double each) { return static_cast<float>(decibelsFromPower(each / floor)); });
    return height;
}

} // namespace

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
    // A gap is less than kMostHeightDb over the floor in the range of the voice, and its loudness is less
    // than kMostLoudnessDb over the quantile kQuietShare of all rows.
    constexpr float kMostHeightDb = 6;
    constexpr float kMostLoudnessDb = 5;
    constexpr double kQuietShare = 0.1;
    const std::vector<float> height = heightAboveFloorDb(map);
    const std::vector<float> loudness = map.loudness(1);
    std::vector<float> sorted = loudness;
    const float mostLoudness = quantile(sorted, kQuietShare) + kMostLoudnessDb;
    std::vector<bool> low(map.rows());
    for (int row = 0; row < map.rows(); ++row) {
        low[row] = height[row] < kMostHeightDb && loudness[row] < mostLoudness;
    }
    return longRuns(map, low);
}

} // namespace sordino
