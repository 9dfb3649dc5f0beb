#include "core/content/content_network.h"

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

/// `outputs` are the network's: four logits, then for each octave the share that is not talk, in bels.
Moment momentFrom(std::span<float> outputs, std::span<const float> bands)
{
    constexpr std::size_t kLabels = 4;
    constexpr std::array kOctaveEdges{6, 12, 24, 48, 96, 144, 168};
    OctavePowers background{};
    float talkPower = 0;
    for (std::size_t octave = 0; octave < background.size(); ++octave) {
        float power = 0;
        for (int band = kOctaveEdges[octave]; band < kOctaveEdges[octave + 1]; ++band) {
            power +=
                bands[band] * static_cast<float>(learned::kBandEdges[band + 1] - learned::kBandEdges[band]);
        }
        background[octave] = power * std::pow(10.0F, std::min(outputs[kLabels + octave], 0.0F));
        talkPower += power - background[octave];
    }
    learned::takeSigmoid(outputs);
    const float power = std::reduce(bands.begin(), bands.end());
    return {outputs[0], outputs[1], outputs[2], outputs[3], power, background, talkPower};
}

} // namespace

float Moment::backgroundPower() const
{
    return std::reduce(background.begin(), background.end());
}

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
        moments.push_back(momentFrom(values[moment], bands[moment]));
    }
    return moments;
}

} // namespace sordino
