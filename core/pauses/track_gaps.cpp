#include "core/pauses/track_gaps.h"

#include "core/base/parallel_work.h"
#include "core/content/runs.h"
#include "core/dsp/decibels.h"
#include "core/dsp/quantile.h"
#include "core/dsp/stft.h"

#include <numeric>

namespace sordino {
namespace {

constexpr double kGapFrameSeconds = 0.05;
/// From 100 Hz, above the turntable's rumble, to 6.4 kHz, under most of the hiss.
constexpr double kLowestGapHz = 100;
constexpr int kGapOctaves = 6;
constexpr double kShortestTrackSeconds = 20;

constexpr std::int64_t gapFramesIn(double seconds)
{
    // Rounds a duration that is a whole number of frames but for the error of the division.
    return static_cast<std::int64_t>(seconds / kGapFrameSeconds + 1e-6);
}

/// The mean power of all channels in `count` bands for each octave.
std::vector<float> bandPowersOf(const AudioBuffer& samples, Stft& stft, FrameIndex frame, int count,
                                int sampleRate)
{
    Spectra spectra(samples.channels(), stft.bins());
    std::vector<float> power(stft.bins());
    stft.analyze(samples, frame, spectra);
    spectra.meanPower(power);
    const auto binAt = [&](int band) {
        const double hz = kLowestGapHz * std::exp2(static_cast<double>(band) / count);
        return power.begin() +
               std::min<std::int64_t>(std::llround(hz * stft.framing().fftSize() / sampleRate), stft.bins());
    };
    std::vector<float> bands(kGapOctaves * count);
    for (int band = 0; band < std::ssize(bands); ++band) {
        bands[band] = std::reduce(binAt(band), binAt(band + 1));
    }
    return bands;
}

/// For each octave, the level of each frame in dB. It is a median over time, which crackle does not move.
std::vector<std::vector<float>> octaveLevelsOf(const Audio& audio, Frames hop, const Job& job)
{
    constexpr std::int64_t kFramesPerPart = 200;
    constexpr std::int64_t kMedianReach = 3;
    const IndexRange all{0, audio.frames() / hop};
    std::vector raw(kGapOctaves, std::vector<float>(all.end));
    forEachInParallel(ceilDivide(all.end, kFramesPerPart), job, [&](std::size_t index) {
        const IndexRange part = IndexRange{0, kFramesPerPart}
                                    .shifted(static_cast<std::int64_t>(index) * kFramesPerPart)
                                    .within(all);
        Stft stft({static_cast<int>(hop), static_cast<int>(hop)});
        const AudioBuffer samples = audio.read({part.start * hop, part.end * hop});
        for (FrameIndex frame = part.start; frame < part.end; ++frame) {
            for (int octave = 0;
                 const float power : bandPowersOf(samples, stft, frame, 1, audio.sampleRate())) {
                raw[octave++][frame] = static_cast<float>(decibelsFromPower(power));
            }
        }
    });
    std::vector levels = raw;
    for (int octave = 0; octave < kGapOctaves; ++octave) {
        for (std::int64_t frame = 0; frame < all.end; ++frame) {
            const IndexRange near = IndexRange{frame, frame + 1}.widened(kMedianReach).within(all);
            std::vector<float> around(raw[octave].begin() + near.start, raw[octave].begin() + near.end);
            levels[octave][frame] = quantile(around, 0.5);
        }
    }
    return levels;
}

/// For each frame, by how many dB its two most prominent octaves stand over the surface noise.
std::vector<float> levelsOverFloor(std::vector<std::vector<float>> levels)
{
    // Digital silence, as at the ends of a transfer, would be a floor that no gap reaches.
    constexpr float kDeepestFloorDb = 70;
    constexpr std::int64_t kFloorFrames = gapFramesIn(0.7);
    for (std::vector<float>& octave : levels) {
        std::vector<float> sorted = octave;
        std::ranges::sort(sorted);
        const float deepest = sorted[sorted.size() * 3 / 4] - kDeepestFloorDb;
        const auto quietest = std::ranges::lower_bound(sorted, deepest) - sorted.begin();
        const float floor = sorted[std::min(quietest + kFloorFrames, std::ssize(sorted) - 1)];
        std::ranges::for_each(octave, [=](float& level) { level -= floor; });
    }
    std::vector<float> excess(levels.front().size());
    for (std::size_t frame = 0; frame < excess.size(); ++frame) {
        std::array<float, kGapOctaves> octaves{};
        std::ranges::transform(levels, octaves.begin(),
                               [=](const std::vector<float>& octave) { return octave[frame]; });
        std::ranges::sort(octaves, std::greater());
        excess[frame] = (octaves[0] + octaves[1]) / 2;
    }
    return excess;
}

/// The mean spectrum of `range` in semitones and in dB, less its mean: the key and the instruments of a
/// passage.
std::vector<float> characterOf(const Audio& audio, FrameRange range)
{
    constexpr int kSemitones = 12;
    const int length = fastSizeNear(300, audio.sampleRate());
    Stft stft({length, length / 2});
    const AudioBuffer samples = audio.read(range);
    std::vector<float> sums(kGapOctaves * kSemitones);
    const IndexRange frames = stft.framing().touching(range);
    for (FrameIndex frame = frames.start; frame < frames.end; ++frame) {
        // Magnitudes, so that one loud note does not decide.
        std::ranges::transform(sums, bandPowersOf(samples, stft, frame, kSemitones, audio.sampleRate()),
                               sums.begin(), [](float sum, float power) { return sum + std::sqrt(power); });
    }
    const float least = std::ranges::max(sums) / 1000;
    std::ranges::for_each(sums,
                          [=](float& sum) { sum = 2 * static_cast<float>(decibelsFromPower(sum + least)); });
    const float mean = std::reduce(sums.begin(), sums.end()) / static_cast<float>(sums.size());
    std::ranges::for_each(sums, [=](float& level) { level -= mean; });
    return sums;
}

/// The RMS difference in dB between the passages before and after `gap`.
double changeAcross(const Audio& audio, FrameRange gap)
{
    const Frames reach = framesIn(kShortestTrackSeconds, audio.sampleRate());
    const std::vector<float> before = characterOf(audio, {gap.start - reach, gap.start});
    const std::vector<float> after = characterOf(audio, {gap.end, gap.end + reach});
    const double squares =
        std::transform_reduce(before.begin(), before.end(), after.begin(), 0.0, std::plus(),
                              [](float a, float b) { return (a - b) * (a - b); });
    return std::sqrt(squares / static_cast<double>(before.size()));
}

/// A track may begin so softly that its first seconds count as quiet. The gap ends where the last half second
/// of plain surface noise does.
std::int64_t endOfSurfaceNoise(IndexRange quiet, const std::vector<float>& excess)
{
    constexpr std::int64_t kLength = gapFramesIn(0.5);
    constexpr float kMostOverQuietestDb = 1.5F;
    std::vector<float> means;
    for (std::int64_t end = quiet.start + kLength; end <= quiet.end; ++end) {
        means.push_back(std::reduce(excess.begin() + (end - kLength), excess.begin() + end) / kLength);
    }
    const float most = std::ranges::min(means) + kMostOverQuietestDb;
    return quiet.end - (std::find_if(means.rbegin(), means.rend(), [=](float mean) { return mean <= most; }) -
                        means.rbegin());
}

struct GapCandidate {
    FrameRange range;
    /// Over 1 for a gap.
    double evidence;
};

std::vector<GapCandidate> gapCandidatesIn(const Audio& audio, Frames hop, const std::vector<float>& excess,
                                          const std::stop_token& stop)
{
    constexpr float kMostInGapDb = 9;
    constexpr float kLeastInTracksDb = 15;
    constexpr double kShortestGapSeconds = 0.7;
    // Together these make a gap, as does more of one with less of the other.
    constexpr double kUsualGapSeconds = 2;
    constexpr double kUsualChangeDb = 5.1;
    constexpr double kMostChangeDb = 8;
    const IndexRange all{0, std::ssize(excess)};
    const auto holdsSound = [&](IndexRange part) {
        std::vector<float> levels(excess.begin() + part.start, excess.begin() + part.end);
        return quantile(levels, 0.75) > kLeastInTracksDb;
    };
    // A thump of the stylus, or the flicker of a dying fade, does not part a gap.
    const IndexSet quiet = bridged(
        runsWhere(all, [&](std::int64_t frame) { return excess[frame] < kMostInGapDb; }), gapFramesIn(0.15));
    std::vector<GapCandidate> candidates;
    for (const IndexRange run : quiet.ranges()) {
        const IndexRange around = run.widened(gapFramesIn(kShortestTrackSeconds));
        if (run.length() >= gapFramesIn(kShortestGapSeconds) && all.contains(around) &&
            holdsSound({around.start, run.start}) && holdsSound({run.end, around.end})) {
            throwIfStopped(stop);
            const FrameRange gap{run.start * hop, run.end * hop};
            const double seconds = secondsIn(gap.length(), audio.sampleRate());
            const double changeDb = std::min(changeAcross(audio, gap), kMostChangeDb);
            candidates.push_back({{gap.start, endOfSurfaceNoise(run, excess) * hop},
                                  seconds / kUsualGapSeconds * changeDb / kUsualChangeDb});
        }
    }
    return candidates;
}

} // namespace

std::vector<Frames> trackStartsIn(const Audio& audio, const Job& job)
{
    constexpr double kLeadSeconds = 0.5;
    std::vector<Frames> starts{0};
    if (audio.seconds() < 2 * kShortestTrackSeconds) {
        return starts;
    }
    const Frames hop = framesIn(kGapFrameSeconds, audio.sampleRate());
    std::vector<GapCandidate> candidates =
        gapCandidatesIn(audio, hop, levelsOverFloor(octaveLevelsOf(audio, hop, job)), job.stop);
    std::ranges::stable_sort(candidates, std::greater(), &GapCandidate::evidence);
    for (const auto& [gap, evidence] : candidates) {
        const Frames start = std::max(gap.centre(), gap.end - framesIn(kLeadSeconds, audio.sampleRate()));
        const auto isTooNear = [&](Frames other) {
            return secondsIn(std::abs(other - start), audio.sampleRate()) < kShortestTrackSeconds;
        };
        if (evidence > 1 && std::ranges::none_of(starts, isTooNear)) {
            starts.push_back(start);
        }
    }
    std::ranges::sort(starts);
    return starts;
}

} // namespace sordino
