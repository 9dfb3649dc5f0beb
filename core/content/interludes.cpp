#include "core/content/interludes.h"

#include "core/content/runs.h"
#include "core/dsp/quantile.h"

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

/// Whether most of `sound` exceeds all that goes on behind the talk, and is loud enough to be meant.
bool standsOut(const OctavePowers& sound, const TalkSetting& setting)
{
    constexpr float kOverBackground = 2;   // 3 dB
    constexpr float kLeastOfTalk = 0.003F; // -25 dB
    float excess = 0;
    float total = 0;
    for (std::size_t octave = 0; octave < sound.size(); ++octave) {
        excess += std::max(sound[octave] - kOverBackground * setting.loudBackground[octave], 0.0F);
        total += sound[octave];
    }
    return excess > total / 2 && excess > kLeastOfTalk * setting.talkPower;
}

/// Whether `probability` holds for most of the power of `sound`.
bool isMostly(float Moment::*probability, std::span<const Moment> sound)
{
    double balance = 0;
    for (const Moment& each : sound) {
        balance += (each.*probability - 0.5) * each.backgroundPower();
    }
    return balance > 0;
}

} // namespace

TalkSetting settingOf(std::span<const Moment> moments, const IndexSet& talk)
{
    constexpr double kLoudShare = 0.97;
    // An interlude may begin on the last word.
    constexpr std::int64_t kEdge = momentsIn(0.5);
    TalkSetting setting;
    std::array<std::vector<float>, std::tuple_size_v<OctavePowers>> powers;
    const auto count = static_cast<float>(talk.length());
    for (const IndexRange run : talk.ranges()) {
        for (const Moment& each : moments.subspan(run.start, run.length())) {
            setting.talkPower += each.talkPower / count;
        }
        const IndexRange inner = run.widened(-std::min(kEdge, (run.length() - 1) / 2));
        for (std::int64_t index = inner.start; index < inner.end; ++index) {
            const OctavePowers background = backgroundAround(index, moments);
            for (std::size_t octave = 0; octave < powers.size(); ++octave) {
                powers[octave].push_back(background[octave]);
            }
        }
    }
    std::ranges::transform(powers, setting.loudBackground.begin(),
                           [](std::vector<float>& octave) { return quantile(octave, kLoudShare); });
    return setting;
}

IndexSet interludesIn(IndexRange pause, std::span<const Moment> moments, const TalkSetting& setting)
{
    // A clip may be made of beats or calls, with rests between them.
    constexpr std::int64_t kBetweenBeats = momentsIn(0.5);
    constexpr std::int64_t kLongestRest = momentsIn(3);
    // A door, a cough or a dropped cup is over sooner.
    constexpr std::int64_t kShortestClip = momentsIn(2.5);
    constexpr std::int64_t kShortestAudience = momentsIn(0.7);

    const IndexSet sounding = bridged(
        runsWhere(pause,
                  [&](std::int64_t index) { return standsOut(backgroundAround(index, moments), setting); }),
        kBetweenBeats);
    const IndexSet stretches = bridged(sounding, kLongestRest);
    IndexSet interludes;
    for (const IndexRange stretch : stretches.ranges()) {
        const auto sound = moments.subspan(stretch.start, stretch.length());
        const std::int64_t length = sounding.within(stretch).length();
        // What comes and goes in the middle of a long pause, as a car does, was not made way for.
        const bool adjoinsTalk = !pause.widened(-kLongestRest).contains(stretch);
        if ((length >= kShortestClip && adjoinsTalk && !isMostly(&Moment::interference, sound)) ||
            (length >= kShortestAudience && isMostly(&Moment::audience, sound))) {
            interludes.add(stretch);
        }
    }
    return interludes;
}

} // namespace sordino
