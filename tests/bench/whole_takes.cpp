#include "tests/bench/whole_takes.h"

#include "core/dsp/decibels.h"
#include "tests/support/scenes.h"

#include <random>

namespace sordino::test {
namespace {

constexpr double kTalkDb = -26;

Frames takeFrames(double seconds)
{
    return framesIn(seconds, kTakeRate);
}

/// Lays a take out from its start to its end. Levels are in dB over the talk's.
class TakeBuilder {
public:
    TakeBuilder(unsigned seed, const TakeMaterial& material)
        : material_(material), random_(seed),
          samples_(takeFrames(60 * logBetween(1, 10))), speakers_{&anyOf(material.speakers),
                                                                  &anyOf(material.speakers)}
    {
    }

    void talkInSteadyNoise()
    {
        talkWithPauses();
        addPlace(material_.steadyPlaces, between(-28, -4), 0);
    }

    void talkInAChangingPlace()
    {
        talkWithPauses();
        addPlace(material_.changingPlaces, between(-22, -4), 3);
    }

    void talkAmongEvents()
    {
        talkWithPauses();
        addPlace(material_.steadyPlaces, between(-40, -22), 2);
        const std::vector<Sound>& events = anyOf(material_.events);
        details_ += ", " + events.front().name;
        const double levelDb = between(-16, -4);
        // They come in runs, as keys and steps do.
        for (Frames at = 0; at < length();) {
            const Sound& event = anyOf(events);
            mix(event, 0, FrameRange{0, std::ssize(event.samples)}.shifted(at), levelDb + between(-4, 2));
            at += std::ssize(event.samples) +
                  takeFrames(between(0, 1) < 0.15 ? between(1, 8) : between(0, 0.4));
        }
    }

    void talkWithWindAndBuzz()
    {
        talkWithPauses();
        addPlace(material_.steadyPlaces, between(-40, -20), 0);
        for (Frames at = takeFrames(between(0, 20)); at < length(); at += takeFrames(between(15, 60))) {
            const double seconds = between(2, 12);
            const bool isWind = between(0, 1) < 0.6;
            const Samples sound = isWind ? windOnMicrophone(seconds, kTakeRate, static_cast<unsigned>(at))
                                         : phoneBuzz(seconds, kTakeRate);
            mix({{}, withRms(sound, 1)}, 0, {at, at + takeFrames(seconds)},
                isWind ? between(-5, 10) : between(-18, -4));
        }
    }

    void showInAStudio()
    {
        talkWithInterludes();
        addPlace(material_.steadyPlaces, between(-45, -30), 0);
    }

    void showInANoisyPlace()
    {
        talkWithInterludes();
        addPlace(material_.changingPlaces, between(-26, -15), 2);
    }

    void talkOverBeds()
    {
        for (bool hasBed = between(0, 1) < 0.5; now_ < length(); hasBed = !hasBed) {
            const Frames start = now_;
            for (const Frames end = now_ + takeFrames(between(15, 60)); now_ < end; rest(between(0.5, 3))) {
                say(between(4, 20));
            }
            if (const double levelDb = between(-26, -10); hasBed) {
                addWanted(anyOf(material_.music), {start, now_}, levelDb);
            }
        }
        addPlace(material_.steadyPlaces, between(-50, -36), 0);
    }

    void fieldRecordingWithASlate()
    {
        rest(between(0.5, 4));
        say(between(2, 9));
        wanted_.add({now_ + kTakeRate, length()});
        addPlace(material_.nature, between(-18, -3), 2);
    }

    WholeTake finish(const char* kind) const
    {
        RangeSet nearWanted;
        for (const FrameRange part : wanted_.ranges()) {
            nearWanted.add(part.widened(kTakeRate));
        }
        const Samples hiss =
            whiteNoise(amplitudeFromDecibels(kTalkDb - 55), secondsIn(length(), kTakeRate), kTakeRate);
        return {kind, details_, audioOf(kTakeRate, {sum(samples_, hiss)}), nearWanted.gapsIn({0, length()}),
                wanted_.within({0, length()})};
    }

private:
    Frames length() const { return std::ssize(samples_); }
    double between(double low, double high)
    {
        return std::lerp(low, high, static_cast<double>(random_()) * 0x1p-32);
    }
    double logBetween(double low, double high) { return low * std::pow(high / low, between(0, 1)); }

    template <typename Item>
    const Item& anyOf(const std::vector<Item>& items)
    {
        return items[random_() % items.size()];
    }

    /// Loops `sound` from `offset` over `range`, with short fades. It swells by up to `swellDb` each way.
    void mix(const Sound& sound, Frames offset, FrameRange range, double levelDb, double swellDb = 0)
    {
        constexpr double kFadeFrames = kTakeRate / 200.0;
        const double swellFrames = between(2, 8) * kTakeRate;
        double gain = 0;
        for (Frames frame = range.start; frame < std::min(range.end, length()); ++frame) {
            if ((frame - range.start) % 64 == 0) {
                gain = amplitudeFromDecibels(kTalkDb + levelDb +
                                             swellDb * std::sin(static_cast<double>(frame) / swellFrames));
            }
            const Frames inSound = (offset + frame - range.start) % std::ssize(sound.samples);
            const Frames fromEdge = std::min(
                {frame - range.start, range.end - frame, inSound, std::ssize(sound.samples) - inSound});
            samples_[frame] +=
                static_cast<float>(gain * std::min(static_cast<double>(fromEdge) / kFadeFrames, 1.0)) *
                sound.samples[inSound];
        }
    }

    void addPlace(const std::vector<Sound>& places, double levelDb, double swellDb)
    {
        const Sound& place = anyOf(places);
        details_ = place.name + " at " + std::to_string(std::lround(levelDb)) + " dB" + details_;
        mix(place, static_cast<Frames>(random_() % place.samples.size()), {0, length()}, levelDb, swellDb);
    }

    /// Takes a part of `sound` that lies away from its fading end.
    void addWanted(const Sound& sound, FrameRange range, double levelDb)
    {
        const auto spare =
            static_cast<double>(std::max<Frames>(std::ssize(sound.samples) - range.length(), 0));
        const auto offset = static_cast<Frames>(between(0, 0.7) * spare);
        const auto part = std::span(sound.samples)
                              .subspan(offset)
                              .first(std::min(range.length(), std::ssize(sound.samples)));
        mix({{}, withRms({part.begin(), part.end()}, 1)}, 0, range, levelDb);
        wanted_.add(range);
        details_ += ", " + sound.name + " from " + std::to_string(range.start / kTakeRate) + " s";
    }

    void rest(double seconds) { now_ += takeFrames(seconds); }

    void say(double seconds)
    {
        const std::vector<Sound>& lines = *speakers_.at(random_() % 2);
        for (const Frames end = now_ + takeFrames(seconds); now_ < end; rest(between(0.15, 0.7))) {
            const Sound& line = anyOf(lines);
            mix(line, 0, FrameRange{0, std::ssize(line.samples)}.shifted(now_), between(-2, 2));
            now_ += std::ssize(line.samples);
        }
    }

    void talkWithPauses()
    {
        const double longestPause = std::min(secondsIn(length(), kTakeRate) / 3, 60.0);
        for (rest(between(0.5, 6)); now_ < length(); rest(logBetween(1, longestPause))) {
            say(logBetween(5, 40));
        }
    }

    void talkWithInterludes()
    {
        while (now_ < length()) {
            say(logBetween(8, 50));
            if (const double lot = between(0, 1); lot < 0.25) {
                rest(logBetween(1, 20));
            } else {
                const bool isClip = lot < 0.5;
                const Sound& sound = anyOf(isClip ? material_.clips : material_.music);
                const bool isSting = lot > 0.8;
                const Frames most = takeFrames(isClip ? 20 : isSting ? between(1, 2) : logBetween(3, 40));
                const FrameRange range{now_, now_ + std::min(most, std::ssize(sound.samples))};
                addWanted(sound, range, between(-6, 3));
                now_ = range.end;
                rest(between(0.1, 1));
            }
        }
    }

    const TakeMaterial& material_;
    std::mt19937 random_;
    Samples samples_;
    std::array<const std::vector<Sound>*, 2> speakers_;
    Frames now_ = 0;
    RangeSet wanted_;
    std::string details_;
};

} // namespace

WholeTake wholeTake(unsigned number, const TakeMaterial& material)
{
    constexpr std::array<std::pair<const char*, void (TakeBuilder::*)()>, 8> kKinds{{
        {"talk in steady noise", &TakeBuilder::talkInSteadyNoise},
        {"talk in a changing place", &TakeBuilder::talkInAChangingPlace},
        {"talk among keys, steps, dogs or cars", &TakeBuilder::talkAmongEvents},
        {"talk with wind and buzz", &TakeBuilder::talkWithWindAndBuzz},
        {"jingles and clips in a studio", &TakeBuilder::showInAStudio},
        {"jingles and clips in a noisy place", &TakeBuilder::showInANoisyPlace},
        {"talk over beds", &TakeBuilder::talkOverBeds},
        {"a field recording with a slate", &TakeBuilder::fieldRecordingWithASlate},
    }};
    const auto& [kind, build] = kKinds.at(number % kKinds.size());
    TakeBuilder builder(number, material);
    (builder.*build)();
    return builder.finish(kind);
}

} // namespace sordino::test
