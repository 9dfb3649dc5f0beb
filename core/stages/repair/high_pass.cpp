#include "core/stages/stage.h"

#include <array>
#include <numbers>
#include <utility>

namespace sordino {
namespace {

constexpr Parameter kCutOff{.id = "hz",
                            .name = translatable("core", "Cut below"),
                            .help = translatable("core", "The frequency that is lowered by 3 dB (fc)."),
                            .unit = translatable("core", "Hz"),
                            .minimum = 10,
                            .maximum = 1000,
                            .defaultValue = 80,
                            .scale = Parameter::Scale::Logarithmic,
                            .advanced = false};

constexpr Parameter kZeroPhase{
    .id = "zero-phase",
    .name = translatable("core", "Keep the waveform"),
    .help = translatable("core",
                         "Filters forwards and backwards, which shifts no phase and cuts twice as steeply."),
    .kind = Parameter::Kind::Toggle};

/// A second-order Butterworth high-pass (Darshan 2025, section 1.5): 3 dB down at the cut-off, then 12 dB an
/// octave.
class Butterworth {
public:
    Butterworth(double cutOffHz, int sampleRate)
    {
        const double omega = 2 * std::numbers::pi * cutOffHz / sampleRate;
        const double alpha = std::sin(omega) / std::numbers::sqrt2;
        b0_ = (1 + std::cos(omega)) / 2 / (1 + alpha);
        a1_ = -2 * std::cos(omega) / (1 + alpha);
        a2_ = (1 - alpha) / (1 + alpha);
    }

    /// Until the filter has forgotten where it started. Its poles have the radius sqrt(a2).
    Frames settlingFrames() const
    {
        constexpr double kForgotten = 1e-8;
        return std::llround(2 * std::log(kForgotten) / std::log(a2_)) + 2;
    }

    /// As if `sample` had always been there, so that a DC offset makes no thump.
    Butterworth settledOn(float sample) const
    {
        Butterworth settled = *this;
        settled.x1_ = settled.x2_ = sample;
        return settled;
    }

    float next(float sample)
    {
        const double y = b0_ * (sample - 2 * x1_ + x2_) - a2_ * y2_ - a1_ * y1_;
        x2_ = std::exchange(x1_, sample);
        y2_ = std::exchange(y1_, y);
        return static_cast<float>(y);
    }

private:
    double b0_; // b1 is -2 b0, and b2 is b0
    double a1_;
    double a2_;
    double x1_ = 0;
    double x2_ = 0;
    double y1_ = 0;
    double y2_ = 0;
};

/// The filter shifts the phase of what lies near the cut-off, unless a second pass backwards undoes that.
class HighPass final : public Processor {
public:
    HighPass(double cutOffHz, bool isZeroPhase, const Audio& input)
        : filter_(cutOffHz, input.sampleRate()), isZeroPhase_(isZeroPhase), recorded_(input.range())
    {
    }

    Frames margin() const override { return filter_.settlingFrames(); }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& /*stop*/) override
    {
        const FrameRange known = input.range().within(recorded_);
        if (!isZeroPhase_) {
            return run<kForwards>(input, known.start, output);
        }
        AudioBuffer once(output.channels(), {output.range().start, known.end});
        run<kForwards>(input, known.start, once);
        run<kBackwards>(once, known.end - 1, output);
    }

private:
    static constexpr int kForwards = 1;
    static constexpr int kBackwards = -1;

    /// Filters `source` from the frame `start` on, and fills `target` on the way. Each sample must wait for
    /// the one before it, so two channels at once take no longer than one.
    template <int Direction>
    void run(const AudioBuffer& source, Frames start, AudioBuffer& target) const
    {
        const Frames entry = Direction == kForwards ? target.range().start : target.range().end - 1;
        const Frames sourceStart = source.range().start;
        const Frames targetStart = target.range().start;
        const Frames end = entry + Direction * target.frames();
        for (int channel = 0; channel < target.channels(); channel += 2) {
            const int partner = std::min(channel + 1, target.channels() - 1);
            const std::array from{source.channel(channel), source.channel(partner)};
            const std::array to{target.channel(channel), target.channel(partner)};
            Butterworth first = filter_.settledOn(from[0][start - sourceStart]);
            Butterworth second = filter_.settledOn(from[1][start - sourceStart]);
            for (Frames frame = start; frame != entry; frame += Direction) {
                first.next(from[0][frame - sourceStart]);
                second.next(from[1][frame - sourceStart]);
            }
            for (Frames frame = entry; frame != end; frame += Direction) {
                to[0][frame - targetStart] = first.next(from[0][frame - sourceStart]);
                to[1][frame - targetStart] = second.next(from[1][frame - sourceStart]);
            }
        }
    }

    Butterworth filter_;
    bool isZeroPhase_;
    FrameRange recorded_;
};

Plan prepareHighPass(const StageContext& context, const Job& /*job*/)
{
    // Nearer to half the sample rate, next to nothing would pass.
    constexpr double kHighestShareOfRate = 0.45;
    const Audio& input = context.input.audio();
    const double hz = context.step.settings.number(kCutOff);
    boundedNumber("highpass", kCutOff.minimum, kHighestShareOfRate * input.sampleRate()).check(hz);
    return {.makeProcessor = [=, isZeroPhase = context.step.settings.isOn(kZeroPhase)] {
        return std::make_unique<HighPass>(hz, isZeroPhase, input);
    }};
}

} // namespace

Stage highPassStage()
{
    return {.id = "highpass",
            .name = translatable("core", "Cut rumble"),
            .term = translatable("core", "high-pass"),
            .summary = translatable("core", "A high-pass filter against rumble, wind and handling noise."),
            .parameters = {kCutOff, kZeroPhase},
            .prepare = prepareHighPass};
}

} // namespace sordino
