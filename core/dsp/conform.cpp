#include "core/dsp/conform.h"

#include "core/audio/stretches.h"
#include "core/dsp/resampler.h"

namespace sordino {
namespace {

/// Interleaves the buffer. `channels` is either the buffer's own number, or 1 to mix down to the mean.
std::vector<float> interleavedAs(const AudioBuffer& buffer, int channels)
{
    std::vector<float> frames(buffer.frames() * channels);
    const float share = static_cast<float>(channels) / static_cast<float>(buffer.channels());
    for (int channel = 0; channel < buffer.channels(); ++channel) {
        const auto samples = buffer.channel(channel);
        for (std::size_t frame = 0; frame < samples.size(); ++frame) {
            frames[frame * channels + channel % channels] += share * samples[frame];
        }
    }
    return frames;
}

/// Deinterleaves `frames`. `interleavedChannels` is either `channels`, or 1 to copy mono to every channel.
AudioBuffer planarAs(const std::vector<float>& frames, int interleavedChannels, int channels)
{
    AudioBuffer buffer(channels, {0, std::ssize(frames) / interleavedChannels});
    for (int channel = 0; channel < channels; ++channel) {
        const auto samples = buffer.channel(channel);
        for (std::size_t frame = 0; frame < samples.size(); ++frame) {
            samples[frame] = frames[frame * interleavedChannels + channel % interleavedChannels];
        }
    }
    return buffer;
}

void forEachResampled(const Audio& audio, double sampleRate, int channels, const Job& job,
                      const std::function<void(AudioBuffer)>& sink)
{
    const int carried = audio.channels() == channels ? channels : 1;
    Resampler resampler(audio.sampleRate(), sampleRate, carried);
    const Frames stretchLength = std::llround(kUsualStretch * std::min(1.0, audio.sampleRate() / sampleRate));
    forEachStretch(audio.range(), stretchLength, job, [&](FrameRange stretch) {
        std::vector<float> frames;
        resampler.process(interleavedAs(audio.read(stretch), carried), frames);
        if (stretch.end == audio.frames()) {
            resampler.finish(frames);
        }
        if (!frames.empty()) {
            sink(planarAs(frames, carried, channels));
        }
    });
}

} // namespace

Audio conformed(const Audio& audio, int sampleRate, int channels, const BlockStore& store, const Job& job)
{
    if (audio.sampleRate() == sampleRate && audio.channels() == channels) {
        return audio;
    }
    Audio result(sampleRate, channels);
    forEachConformed(audio, sampleRate, channels, job,
                     [&](AudioBuffer part) { result.append(store.keep(std::move(part))); });
    return result;
}

Audio stretched(const Audio& audio, int sampleRate, double stretch, const BlockStore& store, const Job& job)
{
    if (audio.sampleRate() == sampleRate && stretch == 1) {
        return audio;
    }
    Audio result(sampleRate, audio.channels());
    forEachResampled(audio, sampleRate * stretch, audio.channels(), job,
                     [&](AudioBuffer part) { result.append(store.keep(std::move(part))); });
    return result;
}

void forEachConformed(const Audio& audio, int sampleRate, int channels, const Job& job,
                      const std::function<void(AudioBuffer)>& sink)
{
    if (audio.sampleRate() == sampleRate && audio.channels() == channels) {
        return forEachStretch(audio.range(), kUsualStretch, job,
                              [&](FrameRange stretch) { sink(audio.read(stretch)); });
    }
    forEachResampled(audio, sampleRate, channels, job, sink);
}

} // namespace sordino
