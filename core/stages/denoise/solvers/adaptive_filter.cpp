#include "core/stages/denoise/solvers/adaptive_filter.h"

#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"

#include <vector>

namespace sordino {
namespace {

/// An FIR filter that follows the gradient of its squared error.
class GradientFilter : public AdaptiveFilter {
public:
    explicit GradientFilter(int taps)
    {
        // The spare capacity keeps another thread's weights off the same cache line.
        weights_.reserve(taps + kCacheSpacingBytes / sizeof(float));
        weights_.resize(taps);
    }

    float cancel(std::span<const float> reference, float sample) final
    {
        const float error = sample - dotProduct<float, float>(weights_, reference);
        const double energy = dotProduct<float>(reference, reference) + kTinyPower;
        const auto change = static_cast<float>(error * stepFor(error, energy));
        for (std::size_t tap = 0; tap < weights_.size(); ++tap) {
            weights_[tap] += change * reference[tap];
        }
        return error;
    }

private:
    virtual double stepFor(double error, double referenceEnergy) = 0;

    std::vector<float> weights_;
};

class LmsFilter final : public GradientFilter {
public:
    LmsFilter(int taps, double step) : GradientFilter(taps), step_(step) {}

private:
    double stepFor(double /*error*/, double referenceEnergy) override
    {
        return std::min(step_, 1 / referenceEnergy);
    }

    double step_;
};

class NlmsFilter final : public GradientFilter {
public:
    NlmsFilter(int taps, double step, double pathPower, double smoothingSamples)
        : GradientFilter(taps), step_(step),
          errorWeight_(kCaution * taps / std::max(pathPower, double{kTinyPower})),
          follow_(1 / std::max(smoothingSamples, 1.0))
    {
    }

private:
    /// However loud the wanted sound, the excess error is at most step / (2 * kCaution) of the noise's power.
    static constexpr double kCaution = 4;

    double stepFor(double error, double referenceEnergy) override
    {
        errorPower_ += follow_ * (error * error + kTinyPower - errorPower_);
        return step_ / (referenceEnergy + errorWeight_ * errorPower_);
    }

    double step_;
    double errorWeight_;
    double follow_;
    double errorPower_ = 0;
};

class RlsFilter final : public AdaptiveFilter {
public:
    RlsFilter(int taps, double memorySamples, double referencePower)
        : forgetting_(1 - 1 / memorySamples), floor_(kFloorShare * referencePower + kTinyPower),
          stages_(taps, {.forwardEnergy = referencePower + floor_, .backwardEnergy = referencePower + floor_})
    {
    }

    float cancel(std::span<const float> reference, float sample) override
    {
        double forward = reference.back();
        double backward = forward;
        double conversion = 1;
        double error = sample;
        for (Stage& stage : stages_) {
            const double nextForward = forward + stage.forwardReflection * stage.backward;
            const double nextBackward = stage.backward + stage.backwardReflection * forward;
            stage.forwardEnergy =
                forgetting_ * stage.forwardEnergy + stage.conversion * forward * forward + floor_;
            stage.forwardReflection -= stage.gain * nextForward;
            stage.backwardReflection -= stage.conversion * forward * nextBackward / stage.forwardEnergy;

            stage.backwardEnergy =
                forgetting_ * stage.backwardEnergy + conversion * backward * backward + floor_;
            stage.gain = conversion * backward / stage.backwardEnergy;
            error -= stage.weight * backward;
            stage.weight += stage.gain * error;

            stage.backward = backward;
            stage.conversion = conversion;
            conversion *= 1 - stage.gain * backward;
            forward = nextForward;
            backward = nextBackward;
        }
        return static_cast<float>(error);
    }

private:
    /// Of the reference's power. It prevents division by zero in the stages that a pure tone or silence
    /// leaves idle.
    static constexpr double kFloorShare = 1e-6;

    /// Its prediction errors are a priori. `backward`, `conversion` and `gain` are the previous sample's.
    struct Stage {
        double forwardEnergy;
        double backwardEnergy;
        double forwardReflection = 0;
        double backwardReflection = 0;
        double weight = 0;
        double backward = 0;
        double conversion = 1;
        double gain = 0;
    };

    double forgetting_;
    double floor_;
    std::vector<Stage> stages_;
};

} // namespace

std::unique_ptr<AdaptiveFilter> makeLmsFilter(int taps, double step)
{
    return std::make_unique<LmsFilter>(taps, step);
}

std::unique_ptr<AdaptiveFilter> makeNlmsFilter(int taps, double step, double pathPower,
                                               double smoothingSamples)
{
    return std::make_unique<NlmsFilter>(taps, step, pathPower, smoothingSamples);
}

std::unique_ptr<AdaptiveFilter> makeRlsFilter(int taps, double memorySamples, double referencePower)
{
    return std::make_unique<RlsFilter>(taps, memorySamples, referencePower);
}

} // namespace sordino
