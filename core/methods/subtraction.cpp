#include "core/dsp/decibels.h"
#include "core/methods/common_parameters.h"
#include "core/methods/spectral_gain.h"

#include <numbers>

namespace sordino {
namespace {

enum class SubtractionVariant { Magnitude, Power };

constexpr std::array<Choice, 2> kSubtractionVariants{
    {{"magnitude", translatable("core", "Magnitude")}, {"power", translatable("core", "Power")}}};

constexpr Parameter kSubtractionVariant{
    .id = "variant",
    .name = translatable("core", "Subtract"),
    .help = translatable("core", "Magnitude takes off more; power is gentler on quiet sounds."),
    .kind = Parameter::Kind::Choice,
    .choices = kSubtractionVariants};

constexpr Parameter kSubtractionAlpha{.id = "alpha",
                                      .name = translatable("core", "Strength"),
                                      .help =
                                          translatable("core", "How many times the noise is subtracted (α)."),
                                      .minimum = 0.1,
                                      .maximum = 10,
                                      .defaultValue = 1.5,
                                      .scale = Parameter::Scale::Logarithmic,
                                      .advanced = false};

/// Spectral subtraction (Boll 1979; Tarnawska 2025, sections 3.1.1 and 3.1.2).
class Subtraction final : public SpectralGain {
public:
    explicit Subtraction(const MethodContext& context)
        : SpectralGain(context, framingFrom(context.settings, context.sampleRate, 46)),
          variant_(context.settings.choice<SubtractionVariant>(kSubtractionVariant)),
          alpha_(context.settings.real(kSubtractionAlpha))
    {
    }

private:
    void computeGain(std::span<const float> power, std::span<const float> noise,
                     std::span<float> gain) const override
    {
        // Random noise has a mean magnitude of sqrt(pi / 4) times its RMS.
        constexpr float kMeanMagnitudeSquared = std::numbers::pi_v<float> / 4;
        for (std::size_t bin = 0; bin < power.size(); ++bin) {
            const float share = noise[bin] / std::max(power[bin], kTinyPower);
            gain[bin] = variant_ == SubtractionVariant::Magnitude
                            ? std::max(1 - alpha_ * std::sqrt(kMeanMagnitudeSquared * share), 0.0F)
                            : std::sqrt(std::max(1 - alpha_ * share, 0.0F));
        }
    }

    SubtractionVariant variant_;
    float alpha_;
};

} // namespace

Method subtractionMethod()
{
    return {.id = "subtraction",
            .name = translatable("core", "Spectral subtraction"),
            .summary =
                translatable("core", "The classic: fast and firm on steady noise, but it can twinkle."),
            .parameters = framedParameters({kSubtractionVariant, kSubtractionAlpha}),
            .makeProcessor = makeProcessorOf<Subtraction>};
}

} // namespace sordino
