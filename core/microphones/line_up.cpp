#include "core/microphones/line_up.h"

#include "core/audio/excerpts.h"
#include "core/audio/stretches.h"
#include "core/base/parallel_work.h"
#include "core/dsp/conform.h"
#include "core/dsp/decibels.h"
#include "core/dsp/dot_product.h"
#include "core/dsp/frame_streams.h"
#include "core/dsp/quantile.h"
#include "core/microphones/clock_fit.h"

#include <numeric>

namespace sordino {
namespace {

constexpr auto kOnsetBandEdgesHz = std::to_array<int>({150, 500, 1000, 2000, 3800});

/// Turns a band's powers into the rises of its level, with a mean of 0.
void turnIntoOnsets(std::vector<float>& powers)
{
    constexpr std::size_t kRiseFrames = 3;
    // A limit, so that a few claps or the end of digital silence do not outweigh all the words.
    constexpr float kSteepestRise = 3;
    if (powers.empty()) {
        return;
    }
    std::vector<float> sorted = powers;
    const float noise = 2 * quantile(sorted, 0.1) + kTinyPower;
    for (std::size_t frame = powers.size(); frame-- > 0;) {
        const float before = powers[frame - std::min(frame, kRiseFrames)];
        powers[frame] = std::clamp(std::log((powers[frame] + noise) / (before + noise)), 0.0F, kSteepestRise);
    }
    const auto mean = static_cast<float>(std::reduce(powers.begin(), powers.end(), 0.0) /
                                         static_cast<double>(powers.size()));
    std::ranges::for_each(powers, [=](float& each) { each -= mean; });
}

/// For some stretches of `other`, where their onsets fit best in all of `reference`.
std::vector<Match> roughMatches(const SoundPrint& reference, const SoundPrint& other, const Job& job)
{
    constexpr Frames kLongest = Frames{15} * SoundPrint::kOnsetsPerSecond;
    constexpr Frames kMostStretches = 40;
    const Frames count = std::ssize(other.onsets.front());
    const Frames length = std::clamp<Frames>(count / 3, 1, kLongest);
    const int size = fastSizeAtLeast(static_cast<int>(std::ssize(reference.onsets.front()) + length));
    const auto spectrumOf = [size](std::span<const float> onsets, Fft& fft) {
        std::vector<float> padded(onsets.begin(), onsets.end());
        padded.resize(size);
        std::vector<Complex> spectrum(fft.bins());
        fft.forward(padded, spectrum);
        return spectrum;
    };
    Fft fft(size);
    std::vector<std::vector<Complex>> bands;
    std::ranges::transform(reference.onsets, std::back_inserter(bands),
                           [&](const auto& each) { return spectrumOf(each, fft); });

    std::vector<Match> matches;
    std::vector<float> correlation(size);
    for (const FrameRange stretch : excerptsOf({0, count}, length, kMostStretches)) {
        job.advance(static_cast<double>(stretch.start) / static_cast<double>(count));
        std::vector<Complex> cross(fft.bins());
        for (std::size_t band = 0; band < bands.size(); ++band) {
            const auto own =
                spectrumOf(std::span(other.onsets[band]).subspan(stretch.start, stretch.length()), fft);
            for (std::size_t bin = 0; bin < cross.size(); ++bin) {
                cross[bin] += product(bands[band][bin], std::conj(own[bin]));
            }
        }
        fft.inverse(cross, correlation);
        const auto peak = std::ranges::max_element(correlation);
        const Frames place = (peak - correlation.begin() + length) % size - length;
        const double rms = std::sqrt(dotProduct<double, float>(correlation, correlation) / size);
        if (rms > 0) {
            matches.push_back({secondsIn(stretch.centre(), SoundPrint::kOnsetsPerSecond),
                               secondsIn(place - stretch.start, SoundPrint::kOnsetsPerSecond), *peak / rms});
        }
    }
    return matches;
}

/// The delay between a second of each, by cross-correlation with the phase transform (Knapp and Carter 1976).
/// None if no delay stands out.
std::optional<Match> exactMatch(const Audio& reference, const Audio& other, FrameRange excerpt,
                                const Placement& rough)
{
    constexpr int kRate = SoundPrint::kSampleRate;
    constexpr int kReach = kRate / 12;
    // Chance gives peaks of about 4 times the RMS.
    constexpr double kClearPeak = 6;
    const double seconds = secondsIn(excerpt.centre(), kRate);
    const Frames shift = framesIn(rough.timeOf(seconds) - seconds, kRate);
    Stft stft({kRate, kRate});
    std::array<std::vector<Complex>, 2> spectra;
    std::array<double, 2> powers{};
    for (int side = 0; AudioBuffer samples : {reference.read(excerpt.shifted(shift)), other.read(excerpt)}) {
        samples.moveTo(0);
        powers.at(side) = dotProduct<double, float>(samples.channel(0), samples.channel(0));
        spectra.at(side).resize(stft.bins());
        stft.analyze(samples, 0, 0, spectra.at(side++));
    }
    // With a frame of one second, a bin is 1 Hz wide.
    std::vector<Complex> phases(stft.bins());
    for (int hz = kOnsetBandEdgesHz.front(); hz < kOnsetBandEdgesHz.back(); ++hz) {
        const auto cross =
            std::complex<double>(spectra[0][hz]) * std::complex<double>(std::conj(spectra[1][hz]));
        phases[hz] = Complex(cross / (std::abs(cross) + kTinyPower));
    }
    std::vector<float> correlation(kRate);
    Fft(kRate).inverse(phases, correlation);
    const double rms = std::sqrt(dotProduct<double, float>(correlation, correlation) / kRate);
    std::ranges::transform(correlation, correlation.begin(), [](float each) { return std::abs(each); });
    std::rotate(correlation.begin(), correlation.end() - kReach, correlation.end());
    const auto peak = std::max_element(correlation.begin() + 1, correlation.begin() + 2 * Frames{kReach});
    if (*peak <= kClearPeak * rms) {
        return std::nullopt;
    }
    const double between = (peak[1] - peak[-1]) / (2 * (2 * *peak - peak[-1] - peak[1]) + kTinyPower);
    return Match{seconds, secondsIn(shift + (peak - correlation.begin()) - kReach, kRate) + between / kRate,
                 *peak / rms, decibelsFromPower(powers[1]) - decibelsFromPower(powers[0])};
}

} // namespace

SoundPrint::SoundPrint(const Audio& audio, const BlockStore& store, const Job& job)
    : mono(conformed(audio, kSampleRate, 1, store, job.step(0, 0.8))), onsets(kOnsetBandEdgesHz.size() - 1)
{
    constexpr int kLength = 256;
    constexpr int kHop = kSampleRate / kOnsetsPerSecond;
    Stft stft({kLength, kHop});
    std::vector<float> power(stft.bins());
    const auto binAt = [&](std::size_t edge) {
        return power.begin() + kOnsetBandEdgesHz.at(edge) * kLength / kSampleRate;
    };
    forEachStretch(mono.range(), Frames{10} * kSampleRate, job.step(0.8, 1), [&](FrameRange stretch) {
        const AudioBuffer samples = mono.read({stretch.start, stretch.end + kLength});
        FrameReader reader(stft, samples, stretch.end / kHop);
        for (FrameIndex frame = stretch.start / kHop; frame < stretch.end / kHop; ++frame) {
            reader.at(frame).meanPower(power);
            for (std::size_t band = 0; band < onsets.size(); ++band) {
                onsets[band].push_back(std::reduce(binAt(band), binAt(band + 1)));
            }
        }
    });
    std::ranges::for_each(onsets, turnIntoOnsets);
}

std::optional<Placement> placementBySound(const SoundPrint& reference, const SoundPrint& other,
                                          const Job& job)
{
    constexpr Frames kMostExcerpts = 900;
    const auto rough = roughLineThrough(roughMatches(reference, other, job.step(0, 0.7)));
    if (!rough) {
        return std::nullopt;
    }
    const FrameRange shared = reference.mono.range()
                                  .shifted(-framesIn(rough->offsetSeconds, SoundPrint::kSampleRate))
                                  .within(other.mono.range());
    const std::vector<FrameRange> excerpts = excerptsOf(shared, SoundPrint::kSampleRate / 2, kMostExcerpts);
    std::vector<std::optional<Match>> found(excerpts.size());
    forEachInParallel(excerpts.size(), job.step(0.7, 1), [&](std::size_t index) {
        const Frames middle = excerpts[index].centre();
        found[index] = exactMatch(reference.mono, other.mono,
                                  FrameRange{middle, middle}.widened(SoundPrint::kSampleRate / 2), *rough);
    });
    std::vector<Match> matches;
    for (const auto& each : found) {
        if (each) {
            matches.push_back(*each);
        }
    }
    return exactLineThrough(matches, *rough);
}

} // namespace sordino
