#include "core/dsp/learned/features.h"

#include "core/dsp/learned/kernels.h"
#include "core/dsp/learned/layout.h"

#include <array>
#include <cmath>
#include <numeric>

namespace sordino::learned {
namespace {

using BandValues = std::array<float, kBands>;
using FineValues = std::array<float, kFineBins>;

/// Keeps detail near a ratio of one, where the gain is decided, and bounds the rest.
float squash(float logRatio)
{
    return 3 * logRatio / (6 + std::abs(logRatio));
}

/// A power floor 80 dB under the local level, added before any logarithm. It also measures that level.
class LeastAudible {
public:
    explicit LeastAudible(const Rows& bands) : start_(bands.frames().start)
    {
        for (FrameIndex frame = start_; frame < bands.frames().end; ++frame) {
            levels_.push_back(std::reduce(bands[frame].begin(), bands[frame].end()) / kBands);
        }
    }

    float at(FrameIndex frame) const
    {
        constexpr float kRange = 1e-8F / ((kFeatureReach + 1) * (kFeatureReach + 1));
        constexpr float kSilence = 1e-24F;
        float sum = 0;
        for (int offset = -kFeatureReach; offset <= kFeatureReach; ++offset) {
            sum +=
                static_cast<float>(kFeatureReach + 1 - std::abs(offset)) * levels_[frame + offset - start_];
        }
        return kRange * sum + kSilence;
    }

private:
    FrameIndex start_;
    std::vector<float> levels_;
};

/// The least, within kFeatureReach frames, of each band's mean over five frames: it follows changing noise.
class LocalFloor {
public:
    explicit LocalFloor(const Rows& bands)
    {
        means_.reshape(bands.frames().widened(-kSmoothing), kBands);
        for (FrameIndex frame = means_.frames().start; frame < means_.frames().end; ++frame) {
            const auto mean = means_[frame];
            for (FrameIndex other = frame - kSmoothing; other <= frame + kSmoothing; ++other) {
                std::transform(mean.begin(), mean.end(), bands[other].begin(), mean.begin(),
                               [](float sum, float power) { return sum + power / (2 * kSmoothing + 1); });
            }
        }
    }

    BandValues at(FrameIndex frame) const
    {
        BandValues floor;
        floor.fill(std::numeric_limits<float>::max());
        for (int offset = kSmoothing - kFeatureReach; offset <= kFeatureReach - kSmoothing; ++offset) {
            std::transform(floor.begin(), floor.end(), means_[frame + offset].begin(), floor.begin(),
                           [](float a, float b) { return std::min(a, b); });
        }
        return floor;
    }

private:
    static constexpr int kSmoothing = 2;

    Rows means_;
};

/// The highest and the mean log of long-frame power over noise around each short bin, by band.
struct FineRatios {
    FineRatios(const Observation& seen, FrameIndex longFrame, float least)
    {
        // Shifted, so that each group of fine bins is centred on a short bin.
        constexpr int kShift = kFinePerBin / 2;
        FineValues ratio;
        std::fill_n(ratio.begin(), kShift, 1.0F);
        std::transform(seen.fine[longFrame].begin(), seen.fine[longFrame].end() - kShift,
                       seen.fineNoise[longFrame].begin(), ratio.begin() + kShift,
                       [=](float power, float noise) { return (power + least) / (noise + least); });
        takeLog(ratio);
        std::array<float, kFineBins / kFinePerBin> binHighest{};
        std::array<float, kFineBins / kFinePerBin> binMean{};
        for (std::size_t bin = 0; bin < binMean.size(); ++bin) {
            const float* group = &ratio[bin * kFinePerBin];
            binHighest[bin] = std::max(std::max(group[0], group[1]), std::max(group[2], group[3]));
            binMean[bin] = (group[0] + group[1] + group[2] + group[3]) / kFinePerBin;
        }
        averageBands(binHighest, highest);
        averageBands(binMean, mean);
    }

    BandValues highest{};
    BandValues mean{};
};

BandValues logOver(std::span<const float> power, float least)
{
    // The bound only keeps an absurd profile, over digital silence, finite.
    constexpr float kLargestRatio = 1e30F;
    BandValues logs;
    std::transform(power.begin(), power.end(), logs.begin(),
                   [=](float value) { return std::min(value / least + 1, kLargestRatio); });
    takeLog(logs);
    return logs;
}

/// Writes one feature of every band to its place: [position][feature][neighbour].
template <int Features, typename ValueOf>
void foldInto(std::span<float> row, int feature, ValueOf valueOf)
{
    const auto positions = static_cast<int>(row.size() / (Features * kFold));
    for (int position = 0; position < positions; ++position) {
        std::array<float, kFold> values{};
        for (int neighbour = 0; neighbour < kFold; ++neighbour) {
            values[neighbour] = valueOf(position * kFold + neighbour);
        }
        std::copy(values.begin(), values.end(), &row[(position * Features + feature) * kFold]);
    }
}

} // namespace

void averageBands(std::span<const float> power, std::span<float> bands)
{
    const auto upTo = [&](int bin) {
        return power.begin() + std::min<std::ptrdiff_t>(bin, std::ssize(power));
    };
    std::fill(std::copy(power.begin(), upTo(kSingleBinBands), bands.begin()), bands.begin() + kSingleBinBands,
              0.0F);
    for (int band = kSingleBinBands; band < kBands; ++band) {
        const int first = kBandEdges[band];
        const int end = kBandEdges[band + 1];
        bands[band] = std::accumulate(upTo(first), upTo(end), 0.0F) / static_cast<float>(end - first);
    }
}

IndexRange longFramesAround(IndexRange frames)
{
    return {floorDivide(frames.start, 2), floorDivide(frames.end, 2) + 1};
}

void bandFeatures(const Observation& seen, IndexRange frames, Rows& features)
{
    constexpr int kCount = 6;
    const LeastAudible leastAudible(seen.bands);
    const LocalFloor localFloor(seen.bands);
    const IndexRange around = longFramesAround(frames);
    std::vector<FineRatios> ratios;
    ratios.reserve(around.length());
    for (FrameIndex frame = around.start; frame < around.end; ++frame) {
        ratios.emplace_back(seen, frame, leastAudible.at(2 * frame));
    }

    features.reshape(frames, kCount * kBands);
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        const float least = leastAudible.at(frame);
        const BandValues own = logOver(seen.bands[frame], least);
        const BandValues noise = logOver(seen.noise[frame], least);
        const BandValues floor = logOver(localFloor.at(frame), least);
        const FineRatios& before = ratios[floorDivide(frame, 2) - around.start];
        const FineRatios& after = ratios[ceilDivide(frame, 2) - around.start];
        const auto row = features[frame];
        foldInto<kCount>(row, 0, [&](int band) { return squash(own[band] - noise[band]); });
        foldInto<kCount>(row, 1, [&](int band) { return 0.15F * own[band] - 2; });
        foldInto<kCount>(row, 2, [&](int band) { return 0.15F * noise[band] - 1.5F; });
        foldInto<kCount>(row, 3, [&](int band) { return squash(own[band] - floor[band]) - 0.4F; });
        foldInto<kCount>(row, 4,
                         [&](int band) { return squash((before.highest[band] + after.highest[band]) / 2); });
        foldInto<kCount>(row, 5,
                         [&](int band) { return squash((before.mean[band] + after.mean[band]) / 2); });
    }
}

void fineFeatures(const Observation& seen, const FirstEstimate& first, Rows& features)
{
    constexpr int kCount = 4;
    const LeastAudible leastAudible(seen.bands);
    const IndexRange frames = first.power.frames();
    features.reshape(frames, kCount * kFineBins);
    FineValues own;
    FineValues kept;
    FineValues removed;
    FineValues gain;
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        const float least = leastAudible.at(2 * frame);
        const auto input = seen.fine[frame];
        const auto noise = seen.fineNoise[frame];
        const auto estimate = first.power[frame];
        const auto shared = first.shared[frame];
        // Two loops, because GCC vectorises none that has more than ten pairs of arrays to check for overlap.
        for (int bin = 0; bin < kFineBins; ++bin) {
            own[bin] = (input[bin] + least) / (noise[bin] + least);
            gain[bin] = std::min(std::max((shared[bin] + least) / (input[bin] + least), -0.5F), 1.5F);
        }
        for (int bin = 0; bin < kFineBins; ++bin) {
            const float overNoise = 1 / (noise[bin] + least);
            kept[bin] = (estimate[bin] + least) * overNoise + 1e-3F;
            removed[bin] = std::max(input[bin] + estimate[bin] - 2 * shared[bin], 0.0F) * overNoise + 1e-2F;
        }
        takeLog(own);
        takeLog(kept);
        takeLog(removed);
        const auto row = features[frame];
        foldInto<kCount>(row, 0, [&](int bin) { return squash(own[bin]); });
        foldInto<kCount>(row, 1, [&](int bin) { return squash(kept[bin]); });
        foldInto<kCount>(row, 2, [&](int bin) { return squash(removed[bin]); });
        foldInto<kCount>(row, 3, [&](int bin) { return 2 * gain[bin] - 1; });
    }
}

void contentFeatures(const Rows& bands, IndexRange frames, Rows& features)
{
    constexpr int kCount = 2;
    const LeastAudible leastAudible(bands);
    const LocalFloor localFloor(bands);
    features.reshape(frames, kCount * kBands);
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        const float least = leastAudible.at(frame);
        const BandValues own = logOver(bands[frame], least);
        const BandValues floor = logOver(localFloor.at(frame), least);
        foldInto<kCount>(features[frame], 0, [&](int band) { return 0.25F * own[band] - 3.5F; });
        foldInto<kCount>(features[frame], 1,
                         [&](int band) { return squash(own[band] - floor[band]) - 0.4F; });
    }
}

} // namespace sordino::learned
