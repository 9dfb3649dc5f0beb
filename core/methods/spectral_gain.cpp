#include "core/methods/spectral_gain.h"

#include "core/job.h"

namespace sordino {

SpectralGain::SpectralGain(const MethodContext& context, Framing framing,
                           NoisePower::Statistic noiseStatistic)
    : stft_(framing), noise_(context.noise, context.sampleRate, framing, noiseStatistic),
      spectra_(context.channels, stft_.bins()), power_(stft_.bins()), gain_(stft_.bins())
{
}

void SpectralGain::process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop)
{
    const FrameIndices frames = stft_.framing().touching(output.range());
    for (FrameIndex frame = frames.first; frame < frames.end; ++frame) {
        throwIfStopped(stop);
        stft_.analyze(samplesFor(input, framing().extent(frame)), frame, spectra_);
        spectra_.meanPower(power_);
        computeGain(power_, noise_.at(frame), gain_);
        spectra_.apply(gain_);
        stft_.overlapAdd(spectra_, frame, output);
    }
}

} // namespace sordino
