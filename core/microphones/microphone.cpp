#include "core/microphones/microphone.h"

#include "core/dsp/decibels.h"

namespace sordino {

Microphones microphoneForEachChannel(int channels)
{
    Microphones microphones;
    for (int channel = 0; channel < channels; ++channel) {
        microphones.push_back({std::to_string(channel + 1), {channel}});
    }
    return microphones;
}

bool isHeard(const Microphone& microphone, const Microphones& all)
{
    return std::ranges::any_of(all, &Microphone::isSolo) ? microphone.isSolo : !microphone.isMuted;
}

StereoGains mixGainsOf(int channel, const Microphones& microphones)
{
    for (const Microphone& each : microphones) {
        if (isHeard(each, microphones) && std::ranges::count(each.channels, channel) > 0) {
            const auto gain = static_cast<float>(amplitudeFromDecibels(each.levelDb));
            return {channel == each.channels.front() ? gain : 0, channel == each.channels.back() ? gain : 0};
        }
    }
    return {};
}

int channelsOfMix(const Microphones& microphones)
{
    const auto isStereo = [&](const Microphone& each) {
        return each.channels.size() > 1 && isHeard(each, microphones);
    };
    return std::ranges::any_of(microphones, isStereo) ? 2 : 1;
}

Audio mixOf(const Audio& audio, const Microphones& microphones)
{
    if (microphones.empty()) {
        return audio;
    }
    std::vector<std::vector<Send>> sides(channelsOfMix(microphones));
    for (std::size_t side = 0; side < sides.size(); ++side) {
        for (int channel = 0; channel < audio.channels(); ++channel) {
            if (const float gain = mixGainsOf(channel, microphones).at(side); gain != 0) {
                sides[side].push_back({channel, gain});
            }
        }
    }
    return mixed(audio, sides);
}

Audio stemOf(const Audio& audio, const Microphone& microphone)
{
    return mixOf(audio, {{microphone.name, microphone.channels, microphone.levelDb}});
}

Audio inMono(const Audio& audio, const Microphones& microphones)
{
    std::vector<std::vector<Send>> outputs;
    for (const Microphone& each : microphones) {
        std::ranges::transform(each.channels, std::back_inserter(outputs.emplace_back()), [&](int channel) {
            return Send{channel, 1 / static_cast<float>(each.channels.size())};
        });
    }
    return mixed(audio, outputs);
}

} // namespace sordino
