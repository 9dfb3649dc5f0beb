#include "core/noise/find_noise.h"

#include "core/dsp/decibels.h"
#include "core/noise/noise_floor.h"
#include "core/noise/noise_power.h"
#include "core/noise/pauses.h"
#include "core/parallel_work.h"

namespace sordino {
namespace {

constexpr double kSectionSeconds = 60;
/// A long recording is sampled: this much in all, but no less than kShortestSampleSeconds of a section.
constexpr double kSampledSeconds = 120;
constexpr double kShortestSampleSeconds = 15;
/// Longer recordings get longer steps between sections, which bounds time and memory.
constexpr Frames kMostSections = 240;
/// Bounds the size of a level map at high sample rates.
constexpr Frames kMostSectionFrames = Frames{1} << 23;
/// Noise this far under the recording's level is hardly heard.
constexpr double kLittleNoiseDb = 45;

struct SectionNoise {
    Frames centre = 0;
    NoiseProfile profile;
    /// Empty if the profile is a floor.
    RangeSet pauses;
    /// The mean square of the section.
    double power = 0;
};

std::vector<FrameRange> sectionsOf(const Audio& audio)
{
    const Frames usual = framesIn(kSectionSeconds, audio.sampleRate());
    const Frames count = std::clamp<Frames>((audio.frames() + usual / 2) / usual, 1, kMostSections);
    const double sampleSeconds =
        std::max(kSampledSeconds / static_cast<double>(count), kShortestSampleSeconds);
    const Frames longest = std::min(framesIn(sampleSeconds, audio.sampleRate()), kMostSectionFrames);
    std::vector<FrameRange> sections;
    for (Frames index = 0; index < count; ++index) {
        const FrameRange share{audio.frames() * index / count, audio.frames() * (index + 1) / count};
        const Frames excess = std::max<Frames>(share.length() - longest, 0);
        sections.push_back(share.widened(-excess / 2));
    }
    return sections;
}

double meanPowerOf(const LevelMap& map)
{
    double sum = 0;
    for (int row = 0; row < map.rows(); ++row) {
        sum += sumWithoutOffset(map.row(row));
    }
    return sum / map.rows() / map.bins();
}

/// A quiet held note passes for a pause, but its bins are lower at other times. Noise never is.
bool staysUnder(const NoiseProfile& paused, const LevelMap& map)
{
    constexpr double kTolerance = 2;
    constexpr double kMostShareAbove = 0.1;
    const std::vector<float> power = expectedPower(paused, map.sampleRate(), map.framing());
    const double total = sumWithoutOffset(power);
    // Bins this weak cannot add up to a tenth of the limit.
    const double negligible = kMostShareAbove / 10 * total / static_cast<double>(power.size());
    double above = 0;
    for (std::size_t bin = kOffsetBins; bin < power.size(); ++bin) {
        if (power[bin] > negligible) {
            above += std::max(power[bin] - kTolerance * lowestPower(map, static_cast<int>(bin)), 0.0);
        }
    }
    return above < kMostShareAbove * total;
}

SectionNoise examine(const Audio& audio, FrameRange section, const std::stop_token& stop)
{
    const LevelMap map(audio, section, std::nullopt, stop);
    if (map.rows() == 0) {
        return {};
    }
    const double power = meanPowerOf(map);
    RangeSet pauses = findPauses(map);
    auto paused = measureProfile(audio, pauses.ranges(), stop);
    if (!paused || powerFromDecibels(paused->levelDb()) > kMostNoiseShare * power ||
        !staysUnder(*paused, map)) {
        pauses = {};
    }
    // A few pauses among many gaps are only the moments when a wavering noise was at its lowest.
    if (RangeSet gaps = fallsLikeSpeech(map) ? findGaps(map) : RangeSet();
        gaps.length() > 3 * pauses.length()) {
        pauses = std::move(gaps);
        paused = measureProfile(audio, pauses.ranges(), stop);
    }
    if (paused && pauses.length() > 0) {
        return {section.centre(), std::move(*paused), std::move(pauses), power};
    }
    NoiseProfile floor{audio.sampleRate(), {}};
    for (int channel = 0; channel < audio.channels(); ++channel) {
        floor.channels.push_back(audio.channels() == 1 ? noiseFloor(map)
                                                       : noiseFloor(LevelMap(audio, section, channel, stop)));
    }
    return {section.centre(), std::move(floor), {}, power};
}

NoiseEstimate estimateFrom(std::vector<SectionNoise> sections)
{
    std::erase_if(sections, [](const SectionNoise& section) { return section.profile.channels.empty(); });
    NoiseEstimate estimate;
    std::vector<NoiseTrack::Point> points;
    double power = 0;
    for (SectionNoise& section : sections) {
        const auto& pauses = section.pauses.ranges();
        estimate.listened.insert(estimate.listened.end(), pauses.begin(), pauses.end());
        points.push_back({section.centre, std::move(section.profile)});
        power += section.power / static_cast<double>(sections.size());
    }
    if (!points.empty()) {
        estimate.track = NoiseTrack(std::move(points));
    }
    estimate.source =
        estimate.listened.empty() ? NoiseEstimate::Source::Floor : NoiseEstimate::Source::Pauses;
    if (sections.empty() || estimate.track.levelDb() < decibelsFromPower(power) - kLittleNoiseDb) {
        estimate.warnings.push_back({MessageId::LittleNoise});
    }
    return estimate;
}

} // namespace

NoiseEstimate findNoise(const Audio& audio, const Job& job)
{
    const std::vector<FrameRange> ranges = sectionsOf(audio);
    std::vector<SectionNoise> sections(ranges.size());
    forEachInParallel(ranges.size(), job,
                      [&](std::size_t index) { sections[index] = examine(audio, ranges[index], job.stop); });
    return estimateFrom(std::move(sections));
}

} // namespace sordino
