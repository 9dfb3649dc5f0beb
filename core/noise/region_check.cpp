#include "core/noise/region_check.h"

#include "core/base/number_text.h"
#include "core/content/content_map.h"
#include "core/dsp/quantile.h"
#include "core/noise/level_map.h"

namespace sordino {
namespace {

constexpr double kShortestRegionSeconds = 0.2;
constexpr double kMostCheckedSeconds = 60;

/// Steady noise moves by about 4 dB in the narrowest bands; speech and music by 15 dB and more.
constexpr float kMostNoiseSwingDb = 10;
constexpr int kFewestSwingingBands = 3;

std::vector<std::string> regionDetails(const Audio& audio, FrameRange region)
{
    return {numberText(secondsIn(region.start, audio.sampleRate()), 3),
            numberText(secondsIn(region.end, audio.sampleRate()), 3)};
}

bool swings(const LevelMap& map)
{
    // A band's swing is measured between these quantiles of its level, so that a few outliers do not count.
    constexpr double kLowShare = 0.08;
    constexpr double kHighShare = 0.92;
    int swingingBands = 0;
    for (std::vector<float>& levels : map.bandLevels(1)) {
        swingingBands +=
            quantile(levels, kHighShare) - quantile(levels, kLowShare) > kMostNoiseSwingDb ? 1 : 0;
    }
    return swingingBands >= kFewestSwingingBands;
}

} // namespace

void requireInside(const Audio& audio, FrameRange region)
{
    if (region.empty() || !audio.range().contains(region)) {
        auto details = regionDetails(audio, region);
        details.push_back(numberText(audio.seconds(), 3));
        throw Error(MessageId::RegionOutside, details);
    }
}

std::optional<Message> checkRegion(const Audio& audio, FrameRange region, const std::stop_token& stop)
{
    const auto warning = [&](MessageId id) { return Message{id, regionDetails(audio, region)}; };
    if (region.length() < framesIn(kShortestRegionSeconds, audio.sampleRate())) {
        const AudioBuffer samples = audio.read(region);
        const bool silent = std::ranges::all_of(samples.samples(), [](float sample) { return sample == 0; });
        return warning(silent ? MessageId::RegionSilent : MessageId::RegionTooShort);
    }
    const Frames step = framesIn(kMostCheckedSeconds, audio.sampleRate());
    for (Frames start = region.start; start < region.end; start += step) {
        const LevelMap map(audio, FrameRange{start, start + step}.within(region), std::nullopt, stop);
        if (map.rows() > 0) {
            return swings(map) ? std::optional(warning(MessageId::RegionHoldsSound)) : std::nullopt;
        }
    }
    return warning(MessageId::RegionSilent);
}

bool holdsWantedSound(const Audio& audio, FrameRange part, const std::stop_token& stop)
{
    constexpr double kContextSeconds = 30;
    constexpr float kClearlyApart = 10; // 10 dB
    if (const auto warning = checkRegion(audio, part, stop);
        (warning && warning->id == MessageId::RegionHoldsSound) ||
        part.length() > framesIn(kMostCheckedSeconds, audio.sampleRate())) {
        return true;
    }
    const ContentMap content(audio);
    const auto powerAt = [](double share, const std::vector<Moment>& moments) {
        std::vector<float> powers(moments.size());
        std::ranges::transform(moments, powers.begin(), &Moment::power);
        std::erase(powers, 0);
        return powers.empty() ? 0 : quantile(powers, share);
    };
    const std::vector<Moment> own = content.judged(content.momentsOver(part), stop);
    const std::vector<Moment> around = content.judged(
        content.momentsOver(part.widened(framesIn(kContextSeconds, audio.sampleRate()))), stop);
    if (powerAt(0.5, own) > kClearlyApart * powerAt(0.05, around)) {
        return true;
    }
    // The network hears talk and music a little beyond their ends, so it is not asked about a clear pause.
    const auto isTalkOrMusic = [](const Moment& each) { return each.isSpoken() || each.music > 0.5F; };
    return kClearlyApart * powerAt(0.9, own) > powerAt(0.9, around) &&
           2 * std::ranges::count_if(own, isTalkOrMusic) > std::ssize(own);
}

} // namespace sordino
