#include "core/measure/loudness.h"

#include "core/audio/excerpts.h"
#include "core/audio/stretches.h"
#include "core/dsp/decibels.h"
#include "core/dsp/peak_magnitude.h"
#include "core/measure/loudness_meter.h"

#include "core/dsp/conform.h"
#include <numeric>

namespace sordino {
namespace {

/// The window of momentary loudness (EBU R 128). A "moment" below is one such window.
constexpr double kMomentSeconds = 0.4;
constexpr Frames kMostMoments = 200;

} // namespace

double loudnessChangeDb(const Audio& original, const Audio& other, const std::stop_token& stop)
{
    LoudnessMeter originalMeter(original.channels(), original.sampleRate());
    LoudnessMeter otherMeter(other.channels(), other.sampleRate());
    std::vector<double> before;
    std::vector<double> after;
    for (const FrameRange moment :
         excerptsOf(original.range(), framesIn(kMomentSeconds, original.sampleRate()), kMostMoments)) {
        throwIfStopped(stop);
        originalMeter.add(original.read(moment));
        otherMeter.add(other.read(moment));
        before.push_back(originalMeter.momentaryPower());
        after.push_back(otherMeter.momentaryPower());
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

std::optional<double> integratedLufs(const Audio& audio, std::uint64_t speakers, const Job& job)
{
    constexpr int kStandardRate = 48'000;
    const bool isResampled = audio.sampleRate() < LoudnessMeter::kLowestWeightedRate;
    const int rate = isResampled ? kStandardRate : audio.sampleRate();
    LoudnessMeter meter(audio.channels(), rate, speakers, LoudnessMeter::Keeps::All);
    forEachConformed(audio, rate, audio.channels(), job, [&](const AudioBuffer& part) { meter.add(part); });
    const double lufs = meter.integratedLufs();
    return std::isfinite(lufs) ? std::optional(lufs) : std::nullopt;
}

std::optional<double> peakDb(const Audio& audio, const Job& job)
{
    float peak = 0;
    forEachStretch(audio.range(), kUsualStretch, job, [&](FrameRange stretch) {
        const AudioBuffer samples = audio.read(stretch);
        peak = std::max(peak, peakMagnitude(samples.samples()));
    });
    return peak >= std::numeric_limits<float>::min() ? std::optional(20 * std::log10(double{peak}))
                                                     : std::nullopt;
}

} // namespace sordino
