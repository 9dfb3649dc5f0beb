#include "core/noise/floor_statistics.h"

#include "core/base/pairwise.h"
#include "core/dsp/column_sort.h"
#include "core/dsp/power_density.h"

#include <array>
#include <numeric>

namespace sordino {
namespace {

/// A cell is the mean power over this many rows and three bins.
constexpr int kCellRows = 7;
/// For each bin. More cells would cost time and add little.
constexpr int kMostCells = 400;
/// Most cells of steady noise lie under this many times their tenth percentile.
constexpr float kNearFloor = 2.3F;
/// Added to every normalised power, so that nothing counts as more than 90 dB under the mean.
constexpr float kFloorRange = 1e-9F;

/// A spectrogram's cells, divided by its mean power: a row for each time, and a column for each bin.
class FloorCells {
public:
    FloorCells(std::span<const float> power, int bins)
        : rows_(static_cast<int>(power.size()) / bins), means_(std::max(bins, kFloorBins))
    {
        measureMeans(power, bins);
        const Frames stride = ceilDivide(rows_ - kCellRows + 1, kMostCells);
        cells_.reshape({0, ceilDivide(rows_ - kCellRows + 1, stride)}, this->bins());
        centres_.reshape(cells_.frames(), this->bins());
        // With one more at each end, where the spectrum is mirrored.
        std::vector<float> sums(this->bins() + 2);
        for (int cell = 0; cell < count(); ++cell) {
            const auto rows = power.subspan(cell * stride * bins, kCellRows * bins);
            takeSum(rows.subspan(kCellRows / 2 * bins, bins), bins, centres_[cell]);
            takeSum(rows, bins, std::span(sums).subspan(1, this->bins()));
            sums.front() = sums[2];
            sums.back() = sums[sums.size() - 3];
            const auto mean = cells_[cell];
            for (std::size_t bin = 0; bin < mean.size(); ++bin) {
                mean[bin] = (sums[bin] + sums[bin + 1] + sums[bin + 2]) / (3 * kCellRows);
            }
        }
    }

    int bins() const { return static_cast<int>(means_.size()); }
    int rows() const { return rows_; }
    int count() const { return static_cast<int>(cells_.frames().length()); }
    float level() const { return level_; }
    float mean(int bin) const { return means_[bin] / level_ + kFloorRange; }
    const Rows& all() const { return cells_; }
    /// Each bin's own power in the middle of each cell.
    const Rows& centres() const { return centres_; }

private:
    /// Of `rows`, which have `bins` powers each, after they are normalised.
    void takeSum(std::span<const float> rows, std::size_t bins, std::span<float> sums) const
    {
        std::ranges::fill(sums, 0.0F);
        for (std::size_t start = 0; start < rows.size(); start += bins) {
            transformPairwise(rows.subspan(start, bins), sums, sums.begin(), std::plus());
        }
        std::fill_n(sums.begin(), firstBin_, sums[firstBin_]);
        const std::size_t count = rows.size() / bins;
        std::ranges::transform(
            sums, sums.begin(),
            [&, least = kFloorRange * static_cast<float>(count)](float sum) { return sum / level_ + least; });
    }

    void measureMeans(std::span<const float> power, int bins)
    {
        // Bin 0 is taken to hold a DC offset if it has this many times (30 dB) the power of the first clear
        // bin.
        constexpr float kOffsetRatio = 1000;
        for (int row = 0; row < rows_; ++row) {
            const auto values = power.subspan(row * bins, bins);
            transformPairwise(values, means_, means_.begin(), [&](float value, float sum) {
                return sum + value / static_cast<float>(rows_);
            });
        }
        // The bins of a DC offset would dwarf all others, so the next one stands in for them.
        if (means_[0] > kOffsetRatio * means_[kOffsetBins] && means_[kOffsetBins] > 0) {
            firstBin_ = kOffsetBins;
            std::fill_n(means_.begin(), kOffsetBins, means_[kOffsetBins]);
        }
        level_ = std::max(std::reduce(means_.begin(), means_.begin() + kFloorBins) / kFloorBins,
                          std::numeric_limits<float>::min());
    }

    int rows_;
    int firstBin_ = 0;
    float level_ = 0;
    std::vector<float> means_;
    Rows cells_;
    Rows centres_;
};

class Quantiles {
public:
    explicit Quantiles(const FloorCells& cells) : ranked_(cells.all()) { sortColumns(ranked_); }

    /// For each bin.
    std::span<const float> at(double share) const
    {
        return ranked_[static_cast<FrameIndex>(share * static_cast<double>(ranked_.frames().end - 1))];
    }

private:
    Rows ranked_;
};

/// For each bin, of its own power in the cells that lie near its tenth percentile.
struct NearFloor {
    NearFloor(const FloorCells& cells, std::span<const float> tenth)
    {
        std::vector<double> counts(tenth.size());
        std::vector<double> sums(tenth.size());
        std::vector<double> squares(tenth.size());
        for (int cell = 0; cell < cells.count(); ++cell) {
            const auto around = cells.all()[cell];
            const auto own = cells.centres()[cell];
            for (std::size_t bin = 0; bin < tenth.size(); ++bin) {
                const float near = around[bin] <= kNearFloor * tenth[bin] ? 1 : 0;
                const double power = near * own[bin];
                counts[bin] += near;
                sums[bin] += power;
                squares[bin] += power * power;
            }
        }
        for (std::size_t bin = 0; bin < tenth.size(); ++bin) {
            mean.push_back(static_cast<float>(sums[bin] / counts[bin]));
            scatter.push_back(static_cast<float>(squares[bin] * counts[bin] / (sums[bin] * sums[bin])));
        }
    }

    std::vector<float> mean;
    std::vector<float> scatter;
};

/// For each bin, the minimum of each quarter of the time, and of those four the highest. It stays low for
/// noise that is there throughout.
std::vector<float> highestLowsOf(const FloorCells& cells)
{
    constexpr int kQuarters = 4;
    std::vector<float> highest(cells.bins());
    for (int quarter = 0; quarter < kQuarters; ++quarter) {
        std::vector<float> lows(cells.bins(), std::numeric_limits<float>::max());
        for (int cell = quarter * cells.count() / kQuarters; cell < (quarter + 1) * cells.count() / kQuarters;
             ++cell) {
            transformPairwise(cells.all()[cell], lows, lows.begin(),
                              [](float a, float b) { return std::min(a, b); });
        }
        transformPairwise(lows, highest, highest.begin(), [](float a, float b) { return std::max(a, b); });
    }
    return highest;
}

/// Each bin's mean over the times at which the spectrum as a whole is nearest to its floor.
std::vector<float> quietestMeansOf(const FloorCells& cells, std::span<const float> tenth)
{
    constexpr double kQuietShare = 0.08;
    constexpr int kBinStep = 8;
    std::vector<float> height(cells.count());
    for (int cell = 0; cell < cells.count(); ++cell) {
        for (int bin = 0; bin < kFloorBins; bin += kBinStep) {
            height[cell] += std::log(cells.all()[cell][bin] / tenth[bin]);
        }
    }
    std::vector<int> order(height.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int cell) { return height[cell]; });
    order.resize(static_cast<std::size_t>(kQuietShare * cells.count()) + 1);
    std::vector<float> means(cells.bins());
    for (const int cell : order) {
        transformPairwise(cells.all()[cell], means, means.begin(), [&](float power, float sum) {
            return sum + power / static_cast<float>(order.size());
        });
    }
    return means;
}

/// Compresses a log ratio into (-4, 4). It keeps the detail near a ratio of one, where noise differs from
/// sound.
float squashed(float logRatio)
{
    return 4 * logRatio / (2 + std::abs(logRatio));
}

/// How far a bin's floor stands out of its neighbours', as a log ratio.
float prominenceOf(std::span<const float> floor, int bin)
{
    constexpr int kReach = 8;
    float sum = 0;
    for (int other = bin - kReach; other <= bin + kReach; ++other) {
        sum += std::log(floor[bin] / floor[std::clamp(other, 0, kFloorBins - 1)]);
    }
    return sum / (2 * kReach + 1);
}

} // namespace

FloorStatistics floorStatisticsOf(std::span<const float> power, int bins)
{
    constexpr int kMostRows = 700;
    const FloorCells cells(power, bins);
    const Quantiles quantiles(cells);
    const auto tenth = quantiles.at(0.1);
    const auto [floor, scatter] = NearFloor(cells, tenth);
    const std::vector<float> highestLows = highestLowsOf(cells);
    const std::vector<float> quietMeans = quietestMeansOf(cells, tenth);
    const float floorShare = std::reduce(floor.begin(), floor.begin() + kFloorBins) / kFloorBins;

    FloorStatistics result;
    result.scatter.assign(scatter.begin(), scatter.begin() + bins);
    std::transform(floor.begin(), floor.begin() + bins, std::back_inserter(result.measured),
                   [&](float share) { return share * cells.level(); });
    for (int bin = 0; bin < kFloorBins; ++bin) {
        const auto addOverTenth = [&](float value) {
            result.features.push_back(squashed(std::log(value / tenth[bin])));
        };
        for (const double share : {0.02, 0.05, 0.2, 0.35, 0.5, 0.8}) {
            addOverTenth(quantiles.at(share)[bin]);
        }
        std::ranges::for_each(std::array{floor[bin], cells.mean(bin), quietMeans[bin], highestLows[bin]},
                              addOverTenth);
        // The factors and offsets bring each feature to about unit size.
        result.features.insert(result.features.end(),
                               {std::log(scatter[bin] / 2), 0.2F * std::log(floor[bin]) + 1.5F,
                                squashed(prominenceOf(floor, bin)),
                                0.5F * std::log(static_cast<float>(bin + 1)) - 2.5F,
                                std::log(static_cast<float>(std::min(cells.rows(), kMostRows)) / 250),
                                0.3F * std::log(floorShare) + 1});
    }
    return result;
}

} // namespace sordino
