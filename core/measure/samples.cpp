#include "core/measure/samples.h"

#include "core/dsp/decibels.h"
#include "core/measure/snr.h"

namespace sordino::synth {

Samples silence(double seconds, int sampleRate)
{
    return Samples(framesIn(seconds, sampleRate));
}

Samples scaled(Samples samples, double factor)
{
    for (float& sample : samples) {
        sample *= static_cast<float>(factor);
    }
    return samples;
}

Samples withRms(Samples samples, double rms)
{
    const double present = amplitudeFromDecibels(levelDb(samples));
    return scaled(std::move(samples), rms / present);
}

Samples sum(Samples a, const Samples& b)
{
    for (std::size_t index = 0; index < std::min(a.size(), b.size()); ++index) {
        a[index] += b[index];
    }
    return a;
}

Samples joined(std::initializer_list<Samples> parts)
{
    Samples all;
    for (const Samples& part : parts) {
        all.insert(all.end(), part.begin(), part.end());
    }
    return all;
}

Audio audioOf(int sampleRate, const std::vector<Samples>& channels)
{
    AudioBuffer buffer(static_cast<int>(channels.size()), {0, std::ssize(channels.front())});
    for (int channel = 0; channel < buffer.channels(); ++channel) {
        std::copy_n(channels[channel].begin(), buffer.frames(), buffer.channel(channel).begin());
    }
    return {sampleRate, std::move(buffer)};
}

Samples samplesOf(const Audio& audio, int channel)
{
    return samplesOf(audio, audio.range(), channel);
}

Samples samplesOf(const Audio& audio, FrameRange range, int channel)
{
    Samples samples(range.length());
    audio.readChannel(channel, range.start, std::span(samples));
    return samples;
}

} // namespace sordino::synth
