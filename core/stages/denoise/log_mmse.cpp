#include "core/base/job.h"
#include "core/base/pairwise.h"
#include "core/dsp/decibels.h"
#include "core/dsp/frame_streams.h"
#include "core/noise/noise_power.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/decision_directed.h"
#include "core/stages/denoise/log_mmse_gain.h"
#include "core/stages/denoise/method.h"

namespace sordino {
namespace {

constexpr Parameter kLogMmseSmoothing = snrSmoothingParameter(570);

constexpr Parameter kTwoStep{
    .id = "two_step",
    .name = translatable("core", "Two steps"),
    .help = translatable("core",
                         "Estimate each frame twice, which takes away the smoothing's slight echo (TSNR)."),
    .kind = Parameter::Kind::Toggle,
    .defaultValue = 1};

constexpr Parameter kHarmonics{
    .id = "harmonics",
    .name = translatable("core", "Restore harmonics"),
    .help = translatable("core", "Keep weak overtones that fit the strong ones of a voice (HRNR)."),
    .kind = Parameter::Kind::Toggle};

/// The estimator of the log amplitude (Ephraim and Malah 1985), with the two refinements of the a priori
/// SNR by Plapous et al. (2006).
class LogMmse final : public Processor {
public:
    explicit LogMmse(const MethodContext& context)
        : stft_(framingFrom(context.settings, context.sampleRate, 64)),
          noise_(context.noise, context.sampleRate, stft_.framing()),
          estimate_(stft_.framing(), context.sampleRate, context.settings.number(kLogMmseSmoothing)),
          twoStep_(context.settings.isOn(kTwoStep)), harmonics_(context.settings.isOn(kHarmonics)),
          fft_(stft_.framing().fftSize()), spectra_(context.channels, stft_.bins()), rectified_(spectra_),
          samples_(fft_.size()), power_(stft_.bins()), posterior_(stft_.bins()), gain_(stft_.bins())
    {
    }

    Frames margin() const override
    {
        return stft_.framing().length + DecisionDirected::kMemoryFrames * stft_.framing().hop;
    }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        estimate_.restart();
        const IndexRange frames = stft_.framing().touching(output.range());
        FrameReader reader(stft_, input, frames.end);
        FrameWriter writer(stft_, output);
        for (FrameIndex frame = frames.start - DecisionDirected::kMemoryFrames; frame < frames.end; ++frame) {
            throwIfStopped(stop);
            const auto noise = noise_.at(frame);
            spectra_ = reader.at(frame);
            spectra_.meanPower(power_);
            transformPairwise(power_, noise, posterior_.begin(), posteriorSnr);
            estimateGain();
            if (frame < frames.start) {
                continue;
            }
            if (twoStep_) {
                estimateAgain();
            }
            if (harmonics_) {
                regenerateHarmonics(noise);
            }
            spectra_.apply(gain_);
            writer.add(spectra_, frame);
        }
        writer.finish();
    }

private:
    void estimateGain()
    {
        for (std::size_t bin = 0; bin < gain_.size(); ++bin) {
            gain_[bin] = rule_(estimate_.priorSnr(bin, posterior_[bin]), posterior_[bin]);
            estimate_.remember(bin, posterior_[bin], gain_[bin]);
        }
    }

    /// Two-step noise reduction (TSNR). The decision-directed SNR lags by a frame, so the gain is computed
    /// again from the SNR that the first gain leaves in this frame.
    void estimateAgain()
    {
        for (std::size_t bin = 0; bin < gain_.size(); ++bin) {
            gain_[bin] = rule_(keptSnr(bin), posterior_[bin]);
        }
    }

    /// Harmonic regeneration (HRNR). Rectifying a periodic sound creates all its harmonics, and so shows
    /// where the gain has removed weak ones.
    void regenerateHarmonics(std::span<const float> noise)
    {
        rectified_ = spectra_;
        rectified_.apply(gain_);
        const float scale = 1 / static_cast<float>(fft_.size());
        for (int channel = 0; channel < rectified_.channels(); ++channel) {
            fft_.inverse(rectified_.channel(channel), samples_);
            for (float& sample : samples_) {
                sample = scale * std::max(sample, 0.0F);
            }
            fft_.forward(samples_, rectified_.channel(channel));
        }
        rectified_.meanPower(power_);
        for (std::size_t bin = 0; bin < gain_.size(); ++bin) {
            const float prior =
                gain_[bin] * keptSnr(bin) + (1 - gain_[bin]) * posteriorSnr(power_[bin], noise[bin]);
            gain_[bin] = rule_(prior, posterior_[bin]);
        }
    }

    float keptSnr(std::size_t bin) const { return gain_[bin] * gain_[bin] * posterior_[bin]; }

    Stft stft_;
    NoisePower noise_;
    DecisionDirected estimate_;
    LogMmseGain rule_;
    bool twoStep_;
    bool harmonics_;
    Fft fft_;
    Spectra spectra_;
    Spectra rectified_;
    std::vector<float> samples_;
    std::vector<float> power_;
    std::vector<float> posterior_;
    std::vector<float> gain_;
};

} // namespace

Stage logMmseStage()
{
    return methodStage({.id = "log-mmse",
                        .name = translatable("core", "Statistical (log-MMSE)"),
                        .summary = translatable(
                            "core", "For steady noise: leaves a smooth background with little twinkling."),
                        .parameters = framedParameters({kLogMmseSmoothing, kTwoStep, kHarmonics}),
                        .makeProcessor = makeProcessorOf<LogMmse>});
}

} // namespace sordino
