#include "core/pauses/room_tone_maker.h"

#include "core/dsp/fft.h"
#include "core/dsp/quantile.h"
#include "core/dsp/window.h"
#include "core/measure/block_powers.h"

#include <numbers>
#include <numeric>
#include <random>

namespace sordino {
namespace {

/// Long enough to keep the harmonics of hum apart, and short enough to fit between words.
int roomToneFrameLength(const Audio& audio)
{
    return fastSizeNear(100, audio.sampleRate());
}

/// Turns the phase of each bin, by the same angle in every channel.
class PhaseScrambler {
public:
    PhaseScrambler(int length, unsigned seed)
        : fft_(length), analysisWindow_(makeWindow(WindowShape::Hann, length)),
          synthesisWindow_(makeWindow(WindowShape::Sine, length)), spectrum_(fft_.bins()),
          turns_(fft_.bins()), random_(seed)
    {
    }

    std::size_t pick(std::size_t count) { return random_() % count; }

    /// Frames that are added with half overlap have the power of those that came in.
    void scramble(AudioBuffer& frame)
    {
        constexpr float kRadiansPerDraw = 2 * std::numbers::pi_v<float> / 0x1p32F;
        // The Hann window leaves 3/8 of the power.
        const float gain = std::sqrt(8.0F / 3) / static_cast<float>(fft_.size());
        std::ranges::generate(
            turns_, [&] { return std::polar(gain, kRadiansPerDraw * static_cast<float>(random_())); });
        for (int channel = 0; channel < frame.channels(); ++channel) {
            const std::span<float> samples = frame.channel(channel);
            // An offset is kept as it is, or its leak into the lowest bins would rumble.
            const auto offset =
                static_cast<float>(std::reduce(samples.begin(), samples.end(), 0.0) / fft_.size());
            std::ranges::transform(samples, analysisWindow_, samples.begin(),
                                   [=](float sample, float weight) { return (sample - offset) * weight; });
            fft_.forward(samples, spectrum_);
            std::ranges::transform(spectrum_, turns_, spectrum_.begin(), std::multiplies());
            fft_.inverse(spectrum_, samples);
            std::ranges::transform(
                samples, synthesisWindow_, samples.begin(),
                [=](float sample, float weight) { return (sample + offset * weight) * weight; });
        }
    }

private:
    Fft fft_;
    std::vector<float> analysisWindow_;
    std::vector<float> synthesisWindow_;
    std::vector<Complex> spectrum_;
    std::vector<Complex> turns_;
    std::mt19937 random_;
};

} // namespace

std::vector<FrameRange> roomToneSources(const Audio& audio, const std::vector<FrameRange>& pauses,
                                        Frames position, const Job& job)
{
    constexpr std::size_t kMostConsidered = 200;
    constexpr std::size_t kMostUsed = 60;
    constexpr double kQuietShare = 0.25;
    constexpr float kMostOverQuiet = 2.5F; // 4 dB
    const Frames length = roomToneFrameLength(audio);

    std::vector<FrameRange> frames;
    for (const FrameRange pause : pauses) {
        for (Frames start = pause.start; start + length <= pause.end; start += length) {
            frames.push_back({start, start + length});
        }
    }
    std::ranges::stable_sort(frames, {}, [&](FrameRange each) { return std::abs(each.centre() - position); });

    std::vector<FrameRange> considered;
    std::vector<float> powers;
    std::vector<float> treblePowers;
    for (auto frame = frames.begin(); frame != frames.end() && considered.size() < kMostConsidered; ++frame) {
        throwIfStopped(job.stop);
        if (std::ranges::min(blockPowers(audio, *frame, length / 4)) >= kSilentPower) {
            considered.push_back(*frame);
            powers.push_back(blockPowers(audio, *frame, length).front());
            treblePowers.push_back(blockPowers(audio, *frame, length, {}, Emphasis::Treble).front());
        }
    }
    if (considered.empty()) {
        return {};
    }
    const auto limitOf = [](std::vector<float> values) {
        return kMostOverQuiet * quantile(values, kQuietShare);
    };
    const float limit = limitOf(powers);
    const float trebleLimit = limitOf(treblePowers);
    std::vector<FrameRange> sources;
    for (std::size_t index = 0; index < considered.size() && sources.size() < kMostUsed; ++index) {
        if (powers[index] <= limit && treblePowers[index] <= trebleLimit) {
            sources.push_back(considered[index]);
        }
    }
    return sources.empty() ? std::vector{considered[std::ranges::min_element(powers) - powers.begin()]}
                           : sources;
}

Audio roomToneLike(const Audio& audio, const std::vector<FrameRange>& sources, Frames length, unsigned seed,
                   const BlockStore& store, const Job& job)
{
    const int frameLength = roomToneFrameLength(audio);
    const Frames hop = frameLength / 2;
    PhaseScrambler scrambler(frameLength, seed);
    const auto nextFrame = [&] {
        const Frames start = sources[scrambler.pick(sources.size())].start;
        AudioBuffer frame = audio.read({start, start + frameLength});
        scrambler.scramble(frame);
        return frame;
    };

    Audio tone(audio.sampleRate(), audio.channels());
    for (AudioBuffer last = nextFrame(); tone.frames() < length;) {
        job.advance(static_cast<double>(tone.frames()) / static_cast<double>(length));
        AudioBuffer next = nextFrame();
        AudioBuffer overlap(audio.channels(), {0, hop});
        for (int channel = 0; channel < audio.channels(); ++channel) {
            std::ranges::transform(last.channel(channel).last(hop), next.channel(channel),
                                   overlap.channel(channel).begin(), std::plus());
        }
        tone.append(store.keep(std::move(overlap)));
        last = std::move(next);
    }
    return tone.slice({0, length});
}

} // namespace sordino
