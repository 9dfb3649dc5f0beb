#include "core/healing/beep_removal.h"

#include "core/dsp/fft.h"
#include "core/healing/beep_fit.h"

#include <array>
#include <numbers>
#include <vector>

namespace sordino {
namespace {

struct BandPeak {
    double radians;
    /// Of the whole band, not only of the peak.
    double energy;
};

BandPeak peakIn(std::span<const float> samples, FrequencyBand band, int sampleRate)
{
    Fft fft(fastSizeAtLeast(2 * static_cast<int>(samples.size())));
    std::vector<float> padded(samples.begin(), samples.end());
    padded.resize(fft.size());
    std::vector<Complex> spectrum(fft.bins());
    fft.forward(padded, spectrum);
    const auto binOf = [&](double hz) {
        return std::clamp<int>(static_cast<int>(std::lround(hz * fft.size() / sampleRate)), 1,
                               fft.bins() - 1);
    };
    int highest = binOf(band.lowHz);
    double energy = 0;
    for (int bin = highest; bin <= binOf(band.highHz); ++bin) {
        energy += 2.0 * std::norm(spectrum[bin]) / fft.size();
        highest = std::norm(spectrum[bin]) > std::norm(spectrum[highest]) ? bin : highest;
    }
    return {2 * std::numbers::pi * highest / fft.size(), energy};
}

double energyRemovedBy(const Beep& beep, std::span<const float> samples, IndexRange box)
{
    const IndexRange range = beep.extent().within(box);
    double sum = 0;
    for (std::int64_t index = range.start; index < range.end; ++index) {
        const double value = beep.at(index);
        sum += value * (2 * samples[index] - value);
    }
    return sum;
}

/// A harmonic of a voice can fill a narrow band too, but it does not keep its level and phase for long.
bool isSteady(const Beep& beep, std::span<const float> samples, int sampleRate)
{
    constexpr double kMostDeviation = 0.15;
    constexpr double kLeastSteadyShare = 0.3;
    constexpr std::int64_t kFewestSteady = 3;
    const std::vector<BeepResidue> residues = residuesOf(beep, samples, sampleRate);
    const auto steady = std::ranges::count_if(residues, [&](const BeepResidue& each) {
        return std::abs(each.amplitude) < kMostDeviation * std::abs(beep.amplitude);
    });
    return steady >= kFewestSteady &&
           static_cast<double>(steady) >= kLeastSteadyShare * static_cast<double>(residues.size());
}

bool soundsOutside(const Beep& beep, std::span<const float> samples, IndexRange box, int sampleRate)
{
    // The tone counts as part of the recording unless it is at least 6 dB weaker on both sides of the box.
    constexpr double kLeastShareOutside = 0.5;
    const Frames length = framesIn(0.1, sampleRate);
    return std::ranges::any_of(
        std::array{IndexRange{box.start - length, box.start}, IndexRange{box.end, box.end + length}},
        [&](IndexRange side) {
            side = side.within({0, std::ssize(samples)});
            return !side.empty() && std::abs(amplitudeOf(samples, side, beep.radians)) >
                                        kLeastShareOutside * std::abs(beep.amplitude);
        });
}

} // namespace

int subtractBeeps(std::span<float> samples, IndexRange box, FrequencyBand band, int sampleRate)
{
    constexpr int kMostBeeps = 8;
    constexpr double kLeastShareOfBand = 0.15;
    for (int count = 0; count < kMostBeeps; ++count) {
        const BandPeak peak = peakIn(samples.subspan(box.start, box.length()), band, sampleRate);
        const Beep beep = fittedBeep(samples, box, peak.radians, sampleRate);
        if (energyRemovedBy(beep, samples, box) <= kLeastShareOfBand * peak.energy ||
            !isSteady(beep, samples, sampleRate) || soundsOutside(beep, samples, box, sampleRate)) {
            return count;
        }
        const IndexRange range = beep.extent().within(box);
        for (std::int64_t index = range.start; index < range.end; ++index) {
            samples[index] -= static_cast<float>(beep.at(index));
        }
    }
    return kMostBeeps;
}

} // namespace sordino
