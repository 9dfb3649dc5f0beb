#include "core/noise/section_noise.h"

#include "core/content/runs.h"
#include "core/content/talk.h"
#include "core/dsp/decibels.h"
#include "core/noise/dynamics.h"
#include "core/noise/floor_margins.h"
#include "core/noise/noise_power.h"
#include "core/noise/pauses.h"

#include <functional>
#include <numeric>

namespace sordino {
namespace {

/// The estimate is flagged as uncertain if it lies this far under what was measured.
constexpr double kUncertainDb = 5;

Talk talkIn(const Audio& audio, FrameRange section, const std::stop_token& stop)
{
    const int length = momentLength(audio.sampleRate());
    const Frames first = section.start / length;
    const std::vector<Moment> moments =
        judgeMoments(audio, first, static_cast<int>(ceilDivide(section.end, length) - first), stop);
    const Segments segments = segmentsOf(moments);
    const auto framesUnder = [&](const IndexSet& runs) {
        RangeSet frames;
        for (const IndexRange run : runs.ranges()) {
            frames.add({(first + run.start) * length, (first + run.end) * length});
        }
        return frames;
    };
    const auto isSpoken = [&](std::int64_t index) { return moments[index].isSpoken(); };
    return {framesUnder(segments.talk), framesUnder(runsWhere({0, std::ssize(moments)}, isSpoken))};
}

/// The pauses of talk that are long enough to hold no breath and no echo, or else the gaps between its words.
RangeSet pausesIn(const Talk& talk, int sampleRate)
{
    constexpr double kLeastTotalSeconds = 0.25;
    const RangeSet gaps = talk.passages.without(talk.words);
    RangeSet pauses;
    for (const double clearanceSeconds : {0.5, 0.2, 0.05}) {
        if (pauses.length() < framesIn(kLeastTotalSeconds, sampleRate)) {
            pauses = {};
            for (const FrameRange gap : gaps.ranges()) {
                pauses.add(gap.widened(-framesIn(clearanceSeconds, sampleRate)));
            }
        }
    }
    return pauses;
}

/// How far `power` lies over `other` in dB, as a mean over the thirds of an octave.
double meanExcessDb(std::span<const float> power, std::span<const float> other)
{
    // Bands that a codec or a low sample rate has emptied say nothing.
    const double empty = 1e-8 * sumWithoutOffset(power) + kTinyPower;
    const std::vector<int> edges = thirdOctaveEdges(static_cast<int>(power.size()));
    double sum = 0;
    for (std::size_t band = 0; band + 1 < edges.size(); ++band) {
        const auto total = [&](std::span<const float> values) {
            return std::reduce(values.begin() + edges[band], values.begin() + edges[band + 1], empty);
        };
        sum += decibelsFromPower(total(power) / total(other));
    }
    return sum / static_cast<double>(edges.size() - 1);
}

/// A quiet held note or a soft passage rests at one level too. Pauses count only if they lie near the floor.
bool agreesWith(std::span<const float> power, const NoiseFloor& floor)
{
    constexpr double kMostExcessDb = 4;
    return meanExcessDb(power, floor.noise) < kMostExcessDb &&
           decibelsFromPower(sumWithoutOffset(power) / (sumWithoutOffset(floor.noise) + kTinyPower)) <
               kMostExcessDb;
}

/// Whether the recording both starts and ends with a pause. Sound heard at both ends is not the performance.
bool opensAndCloses(const RangeSet& pauses, const Audio& audio)
{
    constexpr double kEdgeSeconds = 0.8;
    const Frames edge = framesIn(kEdgeSeconds, audio.sampleRate());
    const auto isMostlyPause = [&](FrameRange end) { return 4 * pauses.gapsIn(end).length() < edge; };
    return isMostlyPause({0, edge}) && isMostlyPause({audio.frames() - edge, audio.frames()});
}

/// `weights` are `stepHz` apart.
NoiseProfile weighted(NoiseProfile profile, std::span<const float> weights, double stepHz)
{
    const double step = profile.binHz() / stepHz;
    for (PowerDensity& density : profile.channels) {
        for (std::size_t bin = 0; bin < density.size(); ++bin) {
            density[bin] *= weights[std::min<std::size_t>(std::lround(step * static_cast<double>(bin)),
                                                          weights.size() - 1)];
        }
    }
    return profile;
}

/// The floor network allows for held notes and a steady bass. Talk has neither, so what it takes off is
/// halved in dB, and below the pitch of the deepest voices all of the floor is noise.
NoiseFloor floorUnderTalk(const RangeSet& frames, const LevelMap& map)
{
    std::vector<float> power;
    power.reserve(map.power().size());
    for (int row = 0; row < map.rows(); ++row) {
        if (frames.contains(map.extent(row))) {
            power.insert(power.end(), map.row(row).begin(), map.row(row).end());
        }
    }
    NoiseFloor floor = noiseFloorOf(power, map.bins());
    std::ranges::transform(floor.noise, floor.measured, floor.noise.begin(), [](float noise, float measured) {
        return std::sqrt(noise) * std::sqrt(measured);
    });
    constexpr double kLowestPitchHz = 75;
    const auto rumbleBins = static_cast<std::size_t>(std::ceil(kLowestPitchHz / map.binHz()));
    std::copy_n(floor.measured.begin(), std::min(rumbleBins, floor.measured.size()), floor.noise.begin());
    return floor;
}

PowerDensity asDensity(std::vector<float> power, int sampleRate)
{
    for (float& value : power) {
        value *= 2.0F / static_cast<float>(sampleRate);
    }
    return power;
}

class SectionExaminer {
public:
    SectionExaminer(const Audio& audio, FrameRange section, const std::stop_token& stop)
        : audio_(audio), section_(section), stop_(stop), map_(audio, section, std::nullopt, stop)
    {
    }

    SectionNoise examine()
    {
        if (map_.rows() > 0) {
            found_.centre = section_.centre();
            found_.power = map_.meanSquare();
            const Talk talk = talkIn(audio_, section_, stop_);
            2 * talk.passages.length() > section_.length() ? examineTalk(talk) : examineOtherSound();
            // What a gate leaves of the pauses says nothing of the noise that is heard.
            if (const RangeSet pauses = pausesIn(talk, audio_.sampleRate()); !found_.isGated) {
                meter(pauses.length() > 0 ? pauses : found_.profiled);
            }
        }
        return found_;
    }

private:
    void meter(const RangeSet& pauses)
    {
        double sum = 0;
        int rows = 0;
        for (int row = 0; row < map_.rows(); ++row) {
            if (pauses.contains(map_.extent(row))) {
                found_.metered.add(map_.extent(row));
                sum += map_.meanSquare(row);
                ++rows;
            }
        }
        found_.meteredPower = rows > 0 ? sum / rows : 0;
    }

    /// Between words there is only noise, even if that is too unsteady to be told from sound otherwise.
    void examineTalk(const Talk& talk)
    {
        const auto takeFloorWithin = [this](const RangeSet& frames) {
            takeFloor(floorUnderTalk(frames, map_), [&](int channel) {
                return floorUnderTalk(frames, LevelMap(audio_, section_, channel, stop_));
            });
        };
        if (const auto open = whereGateIsOpen(map_)) {
            found_.isGated = true;
            return takeFloorWithin(*open);
        }
        RangeSet pauses = findPauses(map_);
        // A few pauses among many gaps are only the moments when a wavering noise was at its lowest.
        if (RangeSet gaps = findGaps(map_); gaps.length() > 3 * pauses.length()) {
            pauses = std::move(gaps);
        }
        if (auto paused = profileOf(pauses); paused && !isLifted(*paused, talk.words)) {
            found_.profile = std::move(*paused);
            found_.profiled = std::move(pauses);
        } else {
            takeFloorWithin(RangeSet({section_}));
        }
        found_.isLifted = isLiftedWithin(talk, map_, powerFromDecibels(found_.profile.levelDb()));
    }

    /// Whether automatic gain has raised the pauses far over the floor under the words.
    bool isLifted(const NoiseProfile& paused, const RangeSet& words) const
    {
        // Automatic gain brings the pauses near the talk's level, so quieter pauses skip the costlier test.
        constexpr double kNearTalkDb = 12;
        constexpr double kLeastExcessDb = 8;
        return paused.levelDb() > decibelsFromPower(found_.power) - kNearTalkDb &&
               meanExcessDb(expectedPower(paused, map_.sampleRate(), map_.framing()),
                            floorUnderTalk(words, map_).measured) > kLeastExcessDb;
    }

    void examineOtherSound()
    {
        constexpr double kMostFadeShare = 0.05;
        NoiseFloor floor = noiseFloorOf(map_.power(), map_.bins());
        if (takePausesOver(floor)) {
            return;
        }
        // If fades take up much of the time, they may be the sound's own decay. They are then kept, since
        // they show that its floor is not noise.
        const bool keepsFades = map_.fadeRows() > kMostFadeShare * map_.rows();
        const auto floorOf = [&](std::optional<int> channel) {
            const LevelMap map(audio_, section_, channel, stop_,
                               keepsFades ? LevelMap::Fades::Keep : LevelMap::Fades::LeaveOut);
            return withAllMargins(noiseFloorOf(map.power(), map.bins()), map);
        };
        floor = keepsFades ? floorOf(std::nullopt) : withAllMargins(std::move(floor), map_);
        takeFloor(floor, floorOf);
        found_.isUncertain = meanExcessDb(floor.measured, floor.noise) > kUncertainDb;
    }

    /// Takes the noise from the pauses, if there are some and they lie near `floor`.
    bool takePausesOver(NoiseFloor floor)
    {
        constexpr float kMostOverFloor = 2;
        RangeSet pauses = findPauses(map_);
        const auto paused = profileOf(pauses);
        if (!paused) {
            return false;
        }
        const std::vector<float> power = expectedPower(*paused, map_.sampleRate(), map_.framing());
        const bool isFramed = opensAndCloses(pauses, audio_);
        if (isFramed) {
            floor = withBroadbandAsNoise(std::move(floor));
        }
        if (!agreesWith(power, floor)) {
            return false;
        }
        if (!isFramed) {
            floor = withMarginOnColour(std::move(floor), map_);
        }
        // A soft note can sound in the pauses too.
        std::vector<float> shares(power.size());
        for (std::size_t bin = 0; bin < shares.size(); ++bin) {
            shares[bin] = std::min(1.0F, kMostOverFloor * floor.noise[bin] / power[bin]);
        }
        found_.profile = weighted(*paused, shares, map_.binHz());
        found_.isUncertain = found_.profile.levelDb() < paused->levelDb() - kUncertainDb;
        found_.profiled = std::move(pauses);
        return true;
    }

    /// None if the pauses are nearly as loud as the whole section, and so are not a background.
    std::optional<NoiseProfile> profileOf(const RangeSet& pauses) const
    {
        constexpr double kMostNoiseShare = 0.75;
        auto profile = measureProfile(audio_, pauses.ranges(), stop_);
        return profile && powerFromDecibels(profile->levelDb()) < kMostNoiseShare * found_.power
                   ? profile
                   : std::nullopt;
    }

    /// `ofMean` is the floor of the channels' mean power.
    void takeFloor(const NoiseFloor& ofMean, const std::function<NoiseFloor(int)>& ofChannel)
    {
        found_.profile = {audio_.sampleRate(), {}};
        for (int channel = 0; channel < audio_.channels(); ++channel) {
            const NoiseFloor own = audio_.channels() == 1 ? ofMean : ofChannel(channel);
            found_.profile.channels.push_back(asDensity(own.noise, audio_.sampleRate()));
        }
    }

    const Audio& audio_;
    FrameRange section_;
    std::stop_token stop_;
    LevelMap map_;
    SectionNoise found_;
};

} // namespace

SectionNoise noiseIn(const Audio& audio, FrameRange section, const std::stop_token& stop)
{
    return SectionExaminer(audio, section, stop).examine();
}

} // namespace sordino
