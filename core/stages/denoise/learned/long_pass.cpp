#include "core/stages/denoise/learned/long_pass.h"

#include "core/base/job.h"
#include "core/dsp/learned/layout.h"

namespace sordino::learned {
namespace {

/// The real part of a * conj(b) in each of kFineBins, as a mean over the channels.
void meanCrossPower(std::span<const Complex> a, std::span<const Complex> b, std::span<float> mean)
{
    const float share = kFineBins / static_cast<float>(a.size());
    std::fill(mean.begin(), mean.end(), 0.0F);
    for (std::size_t start = 0; start < a.size(); start += kFineBins) {
        for (int bin = 0; bin < kFineBins; ++bin) {
            const Complex& x = a[start + bin];
            const Complex& y = b[start + bin];
            mean[bin] += share * (x.real() * y.real() + x.imag() * y.imag());
        }
    }
}

/// At low sample rates the bins that the recording lacks are silent.
std::vector<float> expectedFinePower(const NoiseProfile& profile, int sampleRate, const Framing& framing)
{
    std::vector<float> power = expectedPower(profile, sampleRate, framing);
    power.resize(kFineBins);
    return power;
}

} // namespace

LongPass::LongPass(const NoiseTrack& noise, int sampleRate, int channels, const Framing& shortFraming,
                   Activations& activations)
    : stft_(kFinePerBin * kLowFrame, kLowFrame),
      noise_(noise, sampleRate, {kFinePerBin * shortFraming.length, shortFraming.length, shortFraming.window},
             expectedFinePower),
      network_(activations), spectra_(channels, stft_.bins())
{
}

FrameRange LongPass::samplesNeededFor(const Weights::Fine& layers, FrameRange correction) const
{
    return stft_.samplesUnder(stft_.framesTouching(correction).widened(FineNetwork::reach(layers)));
}

void LongPass::observe(const AudioBuffer& input, IndexRange frames, IndexRange fresh, Observation& seen)
{
    input_.slideTo(frames, spectra_.channels() * kFineBins);
    seen.fine.slideTo(frames, kFineBins);
    seen.fineNoise.slideTo(frames, kFineBins);
    analyzeInto(input, fresh, input_, seen.fine);
    for (FrameIndex frame = fresh.start; frame < fresh.end; ++frame) {
        std::ranges::copy(noise_.at(stft_.uncentred(frame)), seen.fineNoise[frame].begin());
    }
}

void LongPass::correct(const Weights::Fine& layers, const AudioBuffer& first, const Observation& seen,
                       const Rows& summary, AudioBuffer& correction, const std::stop_token& stop)
{
    const IndexRange frames = stft_.framesTouching(correction.range());
    const IndexRange context = frames.widened(FineNetwork::reach(layers));
    first_.reshape(context, input_.width());
    estimate_.power.reshape(context, kFineBins);
    analyzeInto(first, context, first_, estimate_.power);
    estimate_.shared.reshape(context, kFineBins);
    for (FrameIndex frame = context.start; frame < context.end; ++frame) {
        meanCrossPower(input_[frame], first_[frame], estimate_.shared[frame]);
    }
    fineFeatures(seen, estimate_, network_.features());
    network_.run(layers, summary, stop);

    stft_.overlapAdd(frames, correction, [&](FrameIndex frame) -> const Spectra& {
        throwIfStopped(stop);
        const auto drop = network_.drop()[frame];
        const auto restore = network_.restore()[frame];
        for (int channel = 0; channel < spectra_.channels(); ++channel) {
            const auto input = input_[frame].subspan(channel * kFineBins);
            const auto kept = first_[frame].subspan(channel * kFineBins);
            const auto change = spectra_.channel(channel);
            for (int bin = 0; bin < kFineBins; ++bin) {
                change[bin] = restore[bin] * (input[bin] - kept[bin]) - drop[bin] * kept[bin];
            }
            std::fill(change.begin() + kFineBins, change.end(), Complex());
        }
        return spectra_;
    });
}

void LongPass::analyzeInto(const AudioBuffer& audio, IndexRange frames, RowsOf<Complex>& rows, Rows& power)
{
    auto spectraOf = stft_.readerOf(audio, frames);
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        const Spectra& spectra = spectraOf(frame);
        for (int channel = 0; channel < spectra.channels(); ++channel) {
            std::copy_n(spectra.channel(channel).begin(), kFineBins, &rows[frame][channel * kFineBins]);
        }
        meanCrossPower(rows[frame], rows[frame], power[frame]);
    }
}

} // namespace sordino::learned
