#include "core/noise/noise_floor.h"

#include "core/dsp/learned/layout.h"
#include "core/dsp/learned/weights_reader.h"
#include "core/noise/floor_statistics.h"

#include <numeric>

namespace sordino {
namespace {

struct FloorLayers {
    learned::Layer stem;
    std::vector<learned::Layer> blocks;
    learned::Layer head;
};

const FloorLayers& floorLayers()
{
    static const FloorLayers layers = [] {
        learned::WeightsReader read(learned::floorFile());
        return FloorLayers{read.layer(), read.layers(), read.layer()};
    }();
    return layers;
}

/// Each of kFloorBins' noise over its floor. The layers run along frequency, so a row is a group of bins.
std::vector<float> noiseSharesFor(std::span<const float> features)
{
    using enum learned::Layer::Input;
    using learned::kFold;
    constexpr float kMostOverFloor = 1.5F;
    constexpr int kWidth = kFold * kFloorFeatures;
    const FloorLayers& layers = floorLayers();
    const IndexRange groups{0, kFloorBins / kFold};
    Rows spare;
    spare.reshape(groups.widened(reachOf(layers.blocks)), kWidth);
    for (Frames group = groups.start; group < groups.end; ++group) {
        std::ranges::copy(features.subspan(group * kWidth, kWidth), spare[group].begin());
    }
    Rows values;
    layers.stem.apply(spare, AsItIs, values);
    applyResidual(layers.blocks, values, spare, {});
    layers.head.apply(values, Rectified, spare);

    std::vector<float> shares(kFloorBins);
    for (int bin = 0; bin < kFloorBins; ++bin) {
        const float confidence = 1 / (1 + std::exp(-1 - spare[bin / kFold][bin % kFold]));
        shares[bin] = kMostOverFloor * confidence * confidence;
    }
    return shares;
}

} // namespace

NoiseFloor noiseFloorOf(std::span<const float> power, int bins)
{
    if (std::ssize(power) < kLeastFloorRows * bins) {
        return {std::vector<float>(bins), std::vector<float>(bins), std::vector<float>(bins)};
    }
    FloorStatistics statistics = floorStatisticsOf(power, bins);
    std::vector<float> noise = noiseSharesFor(statistics.features);
    // What holds for the highest bins that the network sees is taken to hold above them.
    constexpr int kTopBins = 64;
    noise.resize(bins, std::reduce(noise.end() - kTopBins, noise.end()) / kTopBins);
    std::ranges::transform(noise, statistics.measured, noise.begin(), std::multiplies());
    return {std::move(statistics.measured), std::move(noise), std::move(statistics.scatter)};
}

} // namespace sordino
