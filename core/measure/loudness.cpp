#include "core/measure/loudness.h"

#include "core/dsp/decibels.h"
#include "core/job.h"
#include "core/measure/excerpts.h"

#include <ebur128.h>

#include <numeric>

namespace sordino {
namespace {

constexpr double kMomentSeconds = 0.4;
constexpr Frames kMostMoments = 200;

/// The weighting's shelf lies near 1.7 kHz, and its filter is unstable at rates that cannot hold that.
constexpr int kLowestWeightedRate = 8000;

class LoudnessMeter {
public:
    explicit LoudnessMeter(const Audio& audio)
        : audio_(audio),
          state_(ebur128_init(audio.channels(), std::max(audio.sampleRate(), kLowestWeightedRate),
                              EBUR128_MODE_M))
    {
        if (state_ == nullptr) {
            throw std::bad_alloc();
        }
        // The channels' layout is not known, so they all count alike.
        for (int channel = 0; channel < audio.channels(); ++channel) {
            ebur128_set_channel(state_, channel, EBUR128_CENTER);
        }
    }

    ~LoudnessMeter() { ebur128_destroy(&state_); }
    LoudnessMeter(const LoudnessMeter&) = delete;
    LoudnessMeter& operator=(const LoudnessMeter&) = delete;

    /// The weighted power of a moment.
    double powerIn(FrameRange moment)
    {
        const AudioBuffer samples = audio_.read(moment);
        std::vector<float> interleaved(samples.samples().size());
        for (int channel = 0; channel < samples.channels(); ++channel) {
            const auto source = samples.channel(channel);
            for (std::size_t frame = 0; frame < source.size(); ++frame) {
                interleaved[frame * samples.channels() + channel] = source[frame];
            }
        }
        double lufs = 0;
        ebur128_add_frames_float(state_, interleaved.data(), moment.length());
        ebur128_loudness_momentary(state_, &lufs);
        return powerFromDecibels(lufs);
    }

private:
    const Audio& audio_;
    ebur128_state* state_;
};

} // namespace

double loudnessChangeDb(const Audio& original, const Audio& other, const std::stop_token& stop)
{
    LoudnessMeter originalMeter(original);
    LoudnessMeter otherMeter(other);
    std::vector<double> before;
    std::vector<double> after;
    for (const FrameRange moment :
         excerptsOf(original.range(), framesIn(kMomentSeconds, original.sampleRate()), kMostMoments)) {
        throwIfStopped(stop);
        before.push_back(originalMeter.powerIn(moment));
        after.push_back(otherMeter.powerIn(moment));
    }
    const double total = std::accumulate(before.begin(), before.end(), 0.0);
    double loudBefore = 0;
    double loudAfter = 0;
    for (std::size_t index = 0; index < before.size(); ++index) {
        if (before[index] * static_cast<double>(before.size()) >= total) {
            loudBefore += before[index];
            loudAfter += after[index];
        }
    }
    return decibelsFromPower(loudAfter) - decibelsFromPower(loudBefore);
}

} // namespace sordino
