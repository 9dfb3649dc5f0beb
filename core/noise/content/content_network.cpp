#include "core/noise/content/content_network.h"

#include "core/base/flush_to_zero.h"
#include "core/base/job.h"
#include "core/dsp/frame_streams.h"
#include "core/dsp/learned/features.h"
#include "core/dsp/learned/kernels.h"
#include "core/dsp/learned/layout.h"
#include "core/dsp/learned/weights_reader.h"
#include "core/dsp/offset.h"

#include <numeric>

namespace sordino {
namespace {

using learned::Layer;

struct ContentLayers {
    Layer stem;
    std::vector<Layer> encoder;
    Layer gather;
    std::vector<Layer> context;
    Layer head;
};

const ContentLayers& contentLayers()
{
    static const ContentLayers layers = [] {
        learned::WeightsReader read(learned::contentFile());
        return ContentLayers{read.layer(), read.layers(), read.layer(), read.layers(), read.layer()};
    }();
    return layers;
}

/// Each moment's power by band, as a mean over the channels.
Rows bandPowersOf(const Audio& audio, IndexRange moments, const std::stop_token& stop)
{
    constexpr Frames kMomentsPerRead = 2 * FftBatch::kRows;
    const int length = momentLength(audio.sampleRate());
    Stft stft({length, length, WindowShape::Sine});
    Rows bands;
    bands.reshape(moments, learned::kBands);
    AudioBuffer samples(audio.channels(), {});
    FrameReader reader(stft, samples, moments.end);
    std::vector<float> power(stft.bins());
    for (FrameIndex moment = moments.start; moment < moments.end; ++moment) {
        if ((moment - moments.start) % kMomentsPerRead == 0) {
            throwIfStopped(stop);
            audio.read({moment * length, (moment + kMomentsPerRead) * length}, samples);
            subtractOffset(samples, audio.range());
        }
        reader.at(moment).meanPower(power);
        learned::averageBands(power, bands[moment]);
    }
    return bands;
}

} // namespace

int momentLength(int sampleRate)
{
    return fastSizeAtLeast(static_cast<int>(framesIn(learned::kFrameSeconds, sampleRate)));
}

std::vector<Moment> judgeMoments(const Audio& audio, std::int64_t first, int count,
                                 const std::stop_token& stop)
{
    using enum Layer::Input;
    const FlushToZero flushing;
    const ContentLayers& layers = contentLayers();
    const IndexRange context = IndexRange{first, first + count}.widened(
        layers.stem.reach() + reachOf(layers.encoder) + reachOf(layers.context));

    Rows values;
    Rows spare;
    const Rows bands = bandPowersOf(audio, context.widened(learned::kFeatureReach), stop);
    learned::contentFeatures(bands, context, spare);
    layers.stem.apply(spare, AsItIs, values);
    applyResidual(layers.encoder, values, spare, stop);
    Rows summary;
    layers.gather.apply(values, Rectified, summary);
    applyResidual(layers.context, summary, spare, stop);
    layers.head.apply(summary, Rectified, values);

    std::vector<Moment> moments;
    moments.reserve(count);
    for (FrameIndex moment = first; moment < first + count; ++moment) {
        learned::takeSigmoid(values[moment]);
        moments.push_back(
            {values[moment][0], values[moment][1], std::reduce(bands[moment].begin(), bands[moment].end())});
    }
    return moments;
}

} // namespace sordino
