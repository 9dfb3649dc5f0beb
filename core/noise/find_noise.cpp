#include "core/noise/find_noise.h"

#include "core/base/parallel_work.h"
#include "core/dsp/decibels.h"
#include "core/noise/region_check.h"
#include "core/noise/section_noise.h"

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

void addPauses(const std::vector<SectionNoise>& sections, NoiseEstimate& estimate)
{
    double energy = 0;
    double length = 0;
    for (const SectionNoise& section : sections) {
        std::ranges::copy(section.metered.ranges(), std::back_inserter(estimate.pauses));
        energy += section.meteredPower * static_cast<double>(section.metered.length());
        length += static_cast<double>(section.metered.length());
    }
    if (length > 0) {
        estimate.pauseLevelDb = decibelsFromPower(energy / length);
    }
}

/// Says what holds for most of the sections.
void addRemarks(const std::vector<SectionNoise>& sections, NoiseEstimate& estimate)
{
    const auto count = static_cast<double>(sections.size());
    const auto mostly = [&](const auto& holds) {
        return 2 * std::ranges::count_if(sections, holds) > std::ssize(sections);
    };
    double power = 0;
    for (const SectionNoise& section : sections) {
        power += section.power / count;
    }
    if (mostly(&SectionNoise::isLifted)) {
        estimate.warnings.push_back({MessageId::NoiseLiftedInPauses});
    } else if (sections.empty() || std::max(estimate.levelDb(), estimate.track.levelDb()) <
                                       decibelsFromPower(power) - kLittleNoiseDb) {
        estimate.warnings.push_back({MessageId::LittleNoise});
    } else if (mostly(&SectionNoise::isGated)) {
        estimate.warnings.push_back({MessageId::NoiseGated});
    } else if (mostly(&SectionNoise::isUncertain)) {
        estimate.warnings.push_back({MessageId::NoiseUncertain});
    }
}

} // namespace

NoiseEstimate findNoise(const Audio& audio, const Job& job)
{
    const std::vector<FrameRange> ranges = sectionsOf(audio);
    std::vector<SectionNoise> sections(ranges.size());
    forEachInParallel(ranges.size(), job,
                      [&](std::size_t index) { sections[index] = noiseIn(audio, ranges[index], job.stop); });
    std::erase_if(sections, [](const SectionNoise& section) { return section.profile.channels.empty(); });

    NoiseEstimate estimate;
    std::vector<NoiseTrack::Point> points;
    for (const SectionNoise& section : sections) {
        const auto& pauses = section.profiled.ranges();
        estimate.listened.insert(estimate.listened.end(), pauses.begin(), pauses.end());
        points.push_back({section.centre, section.profile});
    }
    if (!points.empty()) {
        estimate.track = NoiseTrack(std::move(points));
    }
    estimate.source =
        estimate.listened.empty() ? NoiseEstimate::Source::Floor : NoiseEstimate::Source::Pauses;
    addPauses(sections, estimate);
    addRemarks(sections, estimate);
    return estimate;
}

NoiseEstimate noiseToSave(const Audio& audio, NoiseEstimate estimate, const std::stop_token& stop)
{
    const std::vector<FrameRange> ranges = sectionsOf(audio);
    const auto isNoiseAlone = [&](FrameRange range) { return !checkRegion(audio, range, stop); };
    if (estimate.source == NoiseEstimate::Source::Floor && std::ranges::all_of(ranges, isNoiseAlone)) {
        if (auto profile = measureProfile(audio, ranges, stop)) {
            return {NoiseTrack(std::move(*profile)), NoiseEstimate::Source::Pauses, ranges, {}, ranges};
        }
    }
    return estimate;
}

} // namespace sordino
