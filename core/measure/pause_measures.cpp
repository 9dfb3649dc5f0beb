#include "core/measure/pause_measures.h"

#include "core/audio/stretches.h"
#include "core/dsp/decibels.h"
#include "core/dsp/power_density.h"
#include "core/dsp/stft.h"
#include "core/measure/snr.h"
#include "core/noise/level_map.h"

#include <numeric>

namespace sordino {
namespace {

/// The middle of the longest run of equal, least values.
std::ptrdiff_t middleOfLowest(const std::vector<double>& values)
{
    const double lowest = *std::ranges::min_element(values);
    IndexRange longest;
    IndexRange run;
    for (Frames index = 0; index < std::ssize(values); ++index) {
        run = {values[index] == lowest ? run.start : index + 1, index + 1};
        longest = run.length() > longest.length() ? run : longest;
    }
    return longest.centre();
}

/// Each bin's moments of power over time.
class PowerMoments {
public:
    PowerMoments(const Audio& audio, const std::vector<FrameRange>& ranges, const std::stop_token& stop)
    {
        constexpr int kMostFrames = 3840; // 30 s, at a hop of a quarter frame
        constexpr double kFrameMilliseconds = 31.25;
        const int length = fastSizeNear(kFrameMilliseconds, audio.sampleRate());
        Stft stft({length, length / 4});
        binHz_ = static_cast<double>(audio.sampleRate()) / length;
        second_.resize(stft.bins());
        fourth_.resize(stft.bins());
        Spectra spectra(audio.channels(), stft.bins());
        std::vector<float> power(stft.bins());
        for (const FrameRange range : ranges) {
            const IndexRange inside =
                stft.framing().touching(range.within(audio.range()).widened(1 - length));
            for (FrameIndex frame = inside.start; frame < inside.end && frames_ < kMostFrames; ++frame) {
                throwIfStopped(stop);
                stft.analyze(audio.read(stft.framing().extent(frame)), frame, spectra);
                spectra.meanPower(power);
                add(power);
            }
        }
    }

    int frames() const { return frames_; }

    /// None if every bin is silent.
    std::optional<double> meanLogKurtosis() const
    {
        constexpr double kLowestHz = 100;
        constexpr double kHighestHz = 7000;
        double total = 0;
        double bins = 0;
        for (std::size_t bin = 0; bin < second_.size(); ++bin) {
            const double hz = static_cast<double>(bin) * binHz_;
            if (hz > kLowestHz && hz < kHighestHz && fourth_[bin] > 0) {
                total += std::log(frames_ * fourth_[bin] / (second_[bin] * second_[bin]));
                ++bins;
            }
        }
        return bins > 0 ? std::optional(total / bins) : std::nullopt;
    }

private:
    void add(std::span<const float> power)
    {
        for (std::size_t bin = 0; bin < power.size(); ++bin) {
            const double squared = double{power[bin]} * power[bin];
            second_[bin] += squared;
            fourth_[bin] += squared * squared;
        }
        ++frames_;
    }

    double binHz_;
    int frames_ = 0;
    std::vector<double> second_;
    std::vector<double> fourth_;
};

} // namespace

LoudAndPause findLoudAndPause(const Audio& audio, const Job& job)
{
    // A passage is five steps long: half a second.
    constexpr Frames kSteps = 5;
    constexpr double kStepSeconds = 0.1;
    const Frames step = std::min(framesIn(kStepSeconds, audio.sampleRate()), audio.frames() / (4 * kSteps));
    if (step == 0) {
        return {audio.range(), audio.range()};
    }
    std::vector<double> power;
    forEachStretch({0, audio.frames() / step * step}, step, job,
                   [&](FrameRange stretch) { power.push_back(meanPower(audio, stretch)); });
    std::vector<double> passages;
    for (auto first = power.begin(); first <= power.end() - kSteps; ++first) {
        passages.push_back(std::accumulate(first, first + kSteps, 0.0));
    }
    const auto passageAt = [&](Frames index) { return FrameRange{index * step, (index + kSteps) * step}; };
    return {passageAt(std::ranges::max_element(passages) - passages.begin()),
            passageAt(middleOfLowest(passages))};
}

double loudOverPauseDb(const Audio& audio, const LoudAndPause& passages)
{
    return decibelsFromPower(meanPower(audio, passages.loud)) -
           decibelsFromPower(meanPower(audio, passages.pause));
}

std::optional<double> bandDropDb(const Audio& before, const Audio& after, FrameRange part)
{
    constexpr double kFrameMilliseconds = 46.4;
    constexpr double kAudibleShare = 1e-3; // of the loudest band
    const auto bandsOf = [&](const Audio& audio) {
        std::vector<double> bands;
        const MeasuredDensity measured =
            measureDensity(audio, {part}, fastSizeNear(kFrameMilliseconds, audio.sampleRate()));
        if (!measured.channels.empty()) {
            const PowerDensity density = meanDensity(measured.channels);
            const std::vector<int> edges = thirdOctaveEdges(static_cast<int>(density.size()));
            for (std::size_t band = 0; band + 1 < edges.size(); ++band) {
                bands.push_back(
                    std::reduce(density.begin() + edges[band], density.begin() + edges[band + 1], 0.0));
            }
        }
        return bands;
    };
    const std::vector<double> original = bandsOf(before);
    if (original.empty()) {
        return std::nullopt;
    }
    std::vector<double> treated = bandsOf(after);
    treated.resize(original.size());
    const double audible = kAudibleShare * std::ranges::max(original);
    double sum = 0;
    int count = 0;
    for (std::size_t band = 0; band < original.size(); ++band) {
        if (original[band] >= audible) {
            sum += decibelsFromPower(original[band]) - decibelsFromPower(treated[band]);
            ++count;
        }
    }
    return sum / count;
}

std::optional<double> musicalNoise(const Audio& noisy, const Audio& result,
                                   const std::vector<FrameRange>& pauses, const std::stop_token& stop)
{
    constexpr int kFewestFrames = 16;
    const PowerMoments original(noisy, pauses, stop);
    const auto before = original.meanLogKurtosis();
    if (!before || original.frames() < kFewestFrames) {
        return std::nullopt;
    }
    return PowerMoments(result, pauses, stop).meanLogKurtosis().value_or(*before) - *before;
}

} // namespace sordino
