#include "core/base/parallel_work.h"
#include "core/dsp/decibels.h"
#include "core/dsp/offset.h"
#include "core/reference/reference.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/denoise/method.h"
#include "core/stages/denoise/solvers/adaptive_filter.h"

namespace sordino {
namespace {

enum class AdaptationRule { Lms, Nlms, Rls };

constexpr std::array<Choice, 3> kAdaptationRules{{{"lms", translatable("core", "Plain (LMS)")},
                                                  {"nlms", translatable("core", "Normalised (NLMS)")},
                                                  {"rls", translatable("core", "Least squares (RLS)")}}};

constexpr Parameter kLmsRule{
    .id = "rule",
    .name = translatable("core", "Learning rule"),
    .help = translatable("core", "NLMS suits any level. RLS learns coloured noise best, and takes longer."),
    .kind = Parameter::Kind::Choice,
    .defaultValue = static_cast<double>(AdaptationRule::Nlms),
    .choices = kAdaptationRules};

constexpr Parameter kLmsTaps{
    .id = "taps",
    .name = translatable("core", "Filter length"),
    .help = translatable("core", "Long filters cancel more of a room's echo, and learn more slowly (p)."),
    .kind = Parameter::Kind::Integer,
    .unit = translatable("core", "samples"),
    .minimum = 2,
    .maximum = 8192,
    .defaultValue = Parameter::kAutomatic,
    .scale = Parameter::Scale::Logarithmic,
    .canBeAutomatic = true};

constexpr Parameter kLmsStep{
    .id = "step",
    .name = translatable("core", "Learning speed"),
    .help = translatable("core", "Large steps follow changes quickly; small ones cancel more exactly (μ)."),
    .minimum = 1e-6,
    .maximum = 1,
    .defaultValue = Parameter::kAutomatic,
    .scale = Parameter::Scale::Logarithmic,
    .canBeAutomatic = true};

constexpr Parameter kLmsLookahead{
    .id = "lookahead",
    .name = translatable("core", "Look ahead"),
    .help = translatable("core", "The part of the filter that lies before the delay that was found."),
    .unit = translatable("core", "%"),
    .minimum = 0,
    .maximum = 50,
    .defaultValue = 25};

constexpr Parameter kLmsRehearse{
    .id = "rehearse",
    .name = translatable("core", "Rehearse"),
    .help = translatable("core", "Learn from the first seconds beforehand, so that the start is clean too."),
    .kind = Parameter::Kind::Toggle,
    .defaultValue = 1};

int tapsFor(const MethodContext& context)
{
    constexpr double kAutomaticSeconds = 0.006;
    constexpr Frames kFewestAutomaticTaps = 16;
    constexpr Frames kMostAutomaticTaps = 1024;
    const bool automatic = context.settings.number(kLmsTaps) == Parameter::kAutomatic;
    return automatic ? static_cast<int>(std::clamp<Frames>(framesIn(kAutomaticSeconds, context.sampleRate),
                                                           kFewestAutomaticTaps, kMostAutomaticTaps))
                     : context.settings.integer(kLmsTaps);
}

std::unique_ptr<AdaptiveFilter> filterFor(const MethodContext& context, const Reference::Path& path)
{
    // The automatic steps, relative to the reference's energy in the filter: its mean for LMS, and its
    // present value for NLMS.
    constexpr double kAutomaticLmsStep = 0.005;
    constexpr double kAutomaticNlmsStep = 0.02;
    // NLMS averages the error's power over this long, to slow down under loud sound.
    constexpr double kErrorSmoothingSeconds = 0.01;
    // The automatic memory of RLS is the longer of these two.
    constexpr double kRlsMemorySeconds = 4;
    constexpr double kRlsMemorySamplesPerTap = 100;

    const int taps = tapsFor(context);
    const double step = context.settings.number(kLmsStep);
    const bool automatic = step == Parameter::kAutomatic;
    const double sourcePower = powerFromDecibels(path.sourceProfile.levelDb());
    switch (context.settings.choice<AdaptationRule>(kLmsRule)) {
    case AdaptationRule::Lms:
        return makeLmsFilter(taps, automatic ? kAutomaticLmsStep / (taps * sourcePower) : step);
    case AdaptationRule::Nlms:
        return makeNlmsFilter(taps, automatic ? kAutomaticNlmsStep : step,
                              powerFromDecibels(path.noiseProfile.levelDb()) / sourcePower,
                              kErrorSmoothingSeconds * context.sampleRate);
    case AdaptationRule::Rls:
        break;
    }
    // A memory of taps / step samples gives the same misadjustment as NLMS with that step.
    return makeRlsFilter(
        taps,
        automatic ? std::max(kRlsMemorySeconds * context.sampleRate, kRlsMemorySamplesPerTap * taps)
                  : taps / step,
        sourcePower);
}

/// Crossfades back to the input while the filter's output has more power than its input.
class HarmGuard {
public:
    explicit HarmGuard(int sampleRate) : smoothing_(1 / (kSeconds * sampleRate)) {}

    float pick(float input, float filtered)
    {
        inputPower_ += smoothing_ * (double{input} * input + kTinyPower - inputPower_);
        filteredPower_ += smoothing_ * (double{filtered} * filtered + kTinyPower - filteredPower_);
        const double harm = (filteredPower_ / inputPower_ - kHarmless) / (kHarmful - kHarmless);
        return harm < 1 ? std::lerp(filtered, input, static_cast<float>(std::max(harm, 0.0))) : input;
    }

private:
    static constexpr double kSeconds = 0.1;
    // Output power over input power, where the crossfade begins and ends. Under loud speech, chance alone
    // takes a good filter a little over 1.
    static constexpr double kHarmless = 1.05;
    static constexpr double kHarmful = 1.25;

    double smoothing_;
    double inputPower_ = 0;
    double filteredPower_ = 0;
};

/// Adaptive noise cancelling (Tarnawska 2025, section 3.2.5), with a filter for each channel.
class NoiseCanceller final : public Processor {
public:
    explicit NoiseCanceller(const MethodContext& context)
        : reference_(*context.reference), taps_(tapsFor(context)),
          lookahead_(std::llround(context.settings.number(kLmsLookahead) / 100 * static_cast<double>(taps_))),
          rehearsal_(context.settings.isOn(kLmsRehearse) ? framesIn(kRehearsalSeconds, context.sampleRate)
                                                         : 0),
          offsetLength_(context.sampleRate), threads_(context.threads)
    {
        for (const Reference::Path& path : reference_.paths) {
            states_.push_back({path, filterFor(context, path), HarmGuard(context.sampleRate)});
        }
    }

    Frames margin() const override { return std::max(rehearsal_, taps_); }
    bool runsInOrder() const override { return true; }

    void process(const AudioBuffer& input, AudioBuffer& output, const std::stop_token& stop) override
    {
        const Frames start = output.range().start;
        forEachInParallel(states_.size(), {.threads = threads_}, [&](std::size_t index) {
            ChannelState& state = states_[index];
            if (!started_) {
                state.offset = offsetOf(input.channel(
                    state.path.channel, FrameRange{start, start + offsetLength_}.within(input.range())));
            }
            if (!started_ && rehearsal_ > 0) {
                cancel(state, input, {start, start + rehearsal_}, stop);
                // Replaces the rehearsal's samples in the filter's state with those that come before the
                // start.
                cancel(state, input, {start - taps_, start}, stop);
            }
            std::ranges::transform(
                input.channel(state.path.channel, output.range()), cancel(state, input, output.range(), stop),
                output.channel(state.path.channel).begin(), [&](float original, float filtered) {
                    return state.guard.pick(original - state.offset, filtered) + state.offset;
                });
        });
        started_ = true;
    }

private:
    /// With kLmsRehearse, the filters adapt to this much of the input before any output is made.
    static constexpr double kRehearsalSeconds = 3;

    struct alignas(kCacheSpacingBytes) ChannelState {
        const Reference::Path& path;
        std::unique_ptr<AdaptiveFilter> filter;
        HarmGuard guard;
        /// The DC offset. It is kept from the filter, which would take it for loud sound and stop adapting.
        float offset = 0;
    };

    std::vector<float> cancel(ChannelState& state, const AudioBuffer& input, FrameRange range,
                              const std::stop_token& stop) const
    {
        const AudioBuffer source =
            reference_.read(state.path, FrameRange{range.start - taps_ + 1, range.end}.shifted(lookahead_));
        const auto samples = input.channel(state.path.channel, range);
        std::vector<float> errors(samples.size());
        for (std::size_t index = 0; index < samples.size(); ++index) {
            throwIfStopped(stop);
            errors[index] =
                state.filter->cancel(source.channel(0).subspan(index, taps_), samples[index] - state.offset);
        }
        return errors;
    }

    const Reference& reference_;
    Frames taps_;
    Frames lookahead_;
    Frames rehearsal_;
    Frames offsetLength_;
    int threads_;
    std::vector<ChannelState> states_;
    bool started_ = false;
};

} // namespace

Stage lmsStage()
{
    return methodStage(
        {.id = "lms",
         .name = translatable("core", "Adaptive cancelling"),
         .summary = translatable(
             "core", "Subtracts the very waveform of a reference, and leaves the rest untouched."),
         .parameters = {kReduction, kLmsRule, kLmsTaps, kLmsStep, kLmsLookahead, kLmsRehearse},
         .makeProcessor = makeProcessorOf<NoiseCanceller>,
         .role = Role::MethodWithReference});
}

} // namespace sordino
