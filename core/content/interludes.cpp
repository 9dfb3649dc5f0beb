#include "core/content/interludes.h"

#include "core/content/runs.h"
#include "core/dsp/quantile.h"

#include <numeric>

namespace sordino {
namespace {

/// A mean over 0.2 s, which evens out the network's errors.
OctavePowers backgroundAround(std::int64_t index, std::span<const Moment> moments)
{
    constexpr int kReach = 2;
    const IndexRange near = IndexRange{index, index + 1}.widened(kReach).within({0, std::ssize(moments)});
    OctavePowers mean{};
    for (const Moment& each : moments.subspan(near.start, near.length())) {
        for (std::size_t octave = 0; octave < mean.size(); ++octave) {
            mean[octave] += each.background[octave] / static_cast<float>(near.length());
        }
    }
    return mean;
}

OctavePowers quantileOf(std::span<const OctavePowers> sounds, double share)
{
    OctavePowers result{};
    std::vector<float> powers(sounds.size());
    for (std::size_t octave = 0; octave < result.size(); ++octave) {
        std::ranges::transform(sounds, powers.begin(),
                               [=](const OctavePowers& each) { return each[octave]; });
        result[octave] = quantile(powers, share);
    }
    return result;
}

OctavePowers loudBackgroundIn(const IndexSet& parts, std::span<const Moment> moments)
{
    constexpr double kLoudShare = 0.93;
    std::vector<OctavePowers> backgrounds;
    for (const IndexRange part : parts.ranges()) {
        for (std::int64_t index = part.start; index < part.end; ++index) {
            backgrounds.push_back(backgroundAround(index, moments));
        }
    }
    return quantileOf(backgrounds, kLoudShare);
}

/// Whether most of `sound` exceeds all that goes on behind the talk, and is loud enough to be meant.
bool standsOut(const OctavePowers& sound, const TalkBackground& behind)
{
    constexpr float kOverBackground = 2;   // 3 dB
    constexpr float kLeastOfTalk = 0.003F; // -25 dB
    float excess = 0;
    float total = 0;
    for (std::size_t octave = 0; octave < sound.size(); ++octave) {
        excess += std::max(sound[octave] - kOverBackground * behind.loudBackground[octave], 0.0F);
        total += sound[octave];
    }
    return excess > total / 2 && excess > kLeastOfTalk * behind.talkPower;
}

/// Whether the mean of `probability` over `sound`, weighted by the background's power, is over `least`.
bool isMostly(float Moment::*probability, std::span<const Moment> sound, double least = 0.5)
{
    double balance = 0;
    for (const Moment& each : sound) {
        balance += (each.*probability - least) * each.backgroundPower();
    }
    return balance > 0;
}

/// The network knows a steady buzz only by its start and its end.
bool isInterference(std::span<const Moment> sound)
{
    constexpr float kMostSwingIfSteady = 2; // 3 dB
    constexpr double kLeastIfSteady = 0.1;
    std::vector<float> powers(sound.size());
    std::ranges::transform(sound, powers.begin(), &Moment::power);
    const bool isSteady = quantile(powers, 0.85) < kMostSwingIfSteady * quantile(powers, 0.15);
    return isMostly(&Moment::interference, sound, isSteady ? kLeastIfSteady : 0.5);
}

} // namespace

TalkBackground backgroundOf(std::span<const Moment> moments, const IndexSet& talk, const IndexSet& pauses)
{
    // An interlude may begin on the last word.
    constexpr std::int64_t kEdge = momentsIn(0.5);
    constexpr std::int64_t kShortestPause = momentsIn(1);
    constexpr std::size_t kFewestPauses = 3;
    constexpr float kAlike = 2.5F;
    constexpr double kShareOfPauses = 0.1;
    constexpr float kMostHiddenByWords = 100; // 20 dB

    TalkBackground behind;
    IndexSet inner;
    for (const IndexRange run : talk.ranges()) {
        for (const Moment& each : moments.subspan(run.start, run.length())) {
            behind.talkPower += each.talkPower / static_cast<float>(talk.length());
        }
        inner.add(run.widened(-std::min(kEdge, (run.length() - 1) / 2)));
    }
    behind.loudBackground = loudBackgroundIn(inner, moments);

    // Words hide a background, so the network puts it too low. What is alike in all pauses shows its true
    // level.
    std::vector<OctavePowers> inPauses;
    for (const IndexRange pause : pauses.ranges()) {
        if (pause.length() >= kShortestPause) {
            inPauses.push_back(loudBackgroundIn(IndexSet({pause}), moments));
        }
    }
    if (inPauses.size() >= kFewestPauses) {
        const OctavePowers low = quantileOf(inPauses, kShareOfPauses);
        const OctavePowers high = quantileOf(inPauses, 1 - kShareOfPauses);
        const auto total = [](const OctavePowers& powers) {
            return std::reduce(powers.begin(), powers.end());
        };
        if (total(high) < kAlike * total(low)) {
            std::ranges::transform(behind.loudBackground, high, behind.loudBackground.begin(),
                                   [&](float underWords, float alone) {
                                       return std::clamp(alone, underWords, kMostHiddenByWords * underWords);
                                   });
        }
    }
    return behind;
}

IndexSet interludesIn(IndexRange pause, std::span<const Moment> moments, const TalkBackground& behind)
{
    // A clip may be made of beats or calls, with rests between them.
    constexpr std::int64_t kBetweenBeats = momentsIn(0.5);
    constexpr std::int64_t kLongestRest = momentsIn(2.5);
    // A door, a cough or a dropped cup is over sooner.
    constexpr std::int64_t kShortestClip = momentsIn(2.3);
    constexpr std::int64_t kShortestAudience = momentsIn(0.6);
    // A chord or two is too short to be surely music.
    constexpr double kPossiblyASting = 0.3;

    const IndexSet sounding = bridged(
        runsWhere(pause,
                  [&](std::int64_t index) { return standsOut(backgroundAround(index, moments), behind); }),
        kBetweenBeats);
    const IndexSet stretches = bridged(sounding, kLongestRest);
    IndexSet interludes;
    for (const IndexRange stretch : stretches.ranges()) {
        const auto sound = moments.subspan(stretch.start, stretch.length());
        const std::int64_t length = sounding.within(stretch).length();
        // A sound in the middle of a long pause, such as a passing car, is not what the talk stopped for.
        const bool adjoinsTalk = !pause.widened(-kLongestRest).contains(stretch);
        if ((length >= kShortestClip && adjoinsTalk && !isInterference(sound)) ||
            (length >= kShortestAudience &&
             (isMostly(&Moment::audience, sound) || isMostly(&Moment::music, sound, kPossiblyASting)))) {
            interludes.add(stretch);
        }
    }
    return interludes;
}

} // namespace sordino
