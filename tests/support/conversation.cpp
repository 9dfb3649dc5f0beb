#include "tests/support/conversation.h"

#include "core/audio/silent_audio.h"
#include "core/dsp/conform.h"
#include "core/dsp/convolution.h"
#include "core/dsp/decibels.h"
#include "tests/support/levels.h"
#include "tests/support/scenes.h"

#include <numbers>
#include <random>

namespace sordino::test {
namespace {

Samples madeRoom(int sampleRate)
{
    Samples response = whiteNoise(1, 0.4, sampleRate, 77);
    for (std::size_t index = 0; index < response.size(); ++index) {
        response[index] *= static_cast<float>(
            amplitudeFromDecibels(-60.0 * static_cast<double>(index) / static_cast<double>(response.size())));
    }
    response.front() = 0.7F * std::sqrt(static_cast<float>(response.size()) / 14);
    return response;
}

Samples convolvedWith(Samples samples, const Samples& response, Frames tail)
{
    samples.resize(samples.size() + tail);
    Convolver convolver(audioOf(1, {response}).read({0, std::ssize(response)}), 1);
    for (Frames start = 0; start < std::ssize(samples); start += convolver.stretchLength()) {
        AudioBuffer part(1,
                         {start, std::min<Frames>(start + convolver.stretchLength(), std::ssize(samples))});
        std::copy_n(samples.begin() + start, part.frames(), part.channel(0).begin());
        convolver.process(part);
        std::ranges::copy(part.channel(0), samples.begin() + start);
    }
    return samples;
}

/// Adds `sound`, which leaves at `start`, after a delay that sways. `phase` makes each way sway by itself.
void addSwaying(const Samples& sound, Frames start, double delay, double phase, const Seating& seating,
                Samples& heard)
{
    const double reach = seating.swayMilliseconds / 1000 * seating.sampleRate;
    constexpr Frames kStep = 16;
    for (Frames first = 0; first < std::ssize(sound); first += kStep) {
        const double turn = 2 * std::numbers::pi * secondsIn(start + first, seating.sampleRate);
        const double late =
            delay + reach * (0.3 * std::sin(turn / 7 + phase) + 0.7 * std::sin(turn / 41 + 2 * phase));
        const auto whole = static_cast<Frames>(std::ceil(late));
        const auto share = static_cast<float>(static_cast<double>(whole) - late);
        for (Frames index = std::max(first, whole);
             index < first + kStep && index + 1 < std::ssize(sound) && start + index < std::ssize(heard);
             ++index) {
            heard[start + index] += std::lerp(sound[index - whole], sound[index - whole + 1], share);
        }
    }
}

} // namespace

Conversation::Conversation(const Cast& cast, const Seating& seating)
    : seating(seating), own(cast.size(), silence(seating.seconds, seating.sampleRate))
{
    const int sampleRate = seating.sampleRate;
    for (unsigned index = 0; index < cast.size(); ++index) {
        heard.push_back(hissOf(index));
    }
    // The direct sound and the room's reflections come by different ways, and so sway differently.
    Samples reflections = seating.room.empty() ? madeRoom(sampleRate) : seating.room;
    const Samples direct(reflections.begin(), reflections.begin() + sampleRate / 400);
    std::fill_n(reflections.begin(), direct.size(), 0);

    std::mt19937 random(seating.seed);
    std::size_t talker = 0;
    Frames start = sampleRate;
    for (int turn = 1;;
         ++turn, talker = (talker + 1 + (turn > std::ssize(cast) ? random() % (cast.size() - 1) : 0)) %
                          cast.size()) {
        const Samples line = withRms(cast[talker][random() % cast[talker].size()], 0.05);
        if (start + std::ssize(line) > std::ssize(own[talker])) {
            break;
        }
        for (Samples* const target : {&own[talker], &heard[talker]}) {
            std::transform(line.begin(), line.end(), target->begin() + start, target->begin() + start,
                           std::plus());
        }
        const Samples early = convolvedWith(line, direct, std::ssize(reflections));
        const Samples late = convolvedWith(line, reflections, std::ssize(reflections));
        Samples padded = line;
        padded.resize(early.size());
        const double gain =
            amplitudeFromDecibels(seating.bleedDb + levelDb(padded) - levelDb(sum(early, late)));
        for (std::size_t other = 0; other < cast.size(); ++other) {
            const double delay = (3 + 0.7 * static_cast<double>(talker + other)) / 1000 * sampleRate;
            const auto phase = static_cast<double>(5 * talker + other);
            if (other != talker) {
                addSwaying(scaled(early, gain), start, delay, phase, seating, heard[other]);
                addSwaying(scaled(late, gain), start, delay, phase + 2.5, seating, heard[other]);
            }
        }
        const Frames overlap = std::min<Frames>(std::ssize(line) / 3, Frames{2} * sampleRate);
        start += std::ssize(line) +
                 (turn % 3 == 0 ? -overlap : sampleRate / 5 + static_cast<Frames>(random() % sampleRate));
    }
}

Samples Conversation::hissOf(unsigned microphone) const
{
    return whiteNoise(0.05 * amplitudeFromDecibels(-44), seating.seconds, seating.sampleRate,
                      seating.seed + microphone);
}

Cast readers(int count)
{
    constexpr std::array kStretches{1.0, 0.72, 0.85, 1.15};
    Cast cast(count);
    for (int talker = 0; talker < count; ++talker) {
        for (int index = 0; index < 5; ++index) {
            cast[talker].push_back(samplesOf(stretched(audioOf(kSceneRate, {sentence(index)}), kSceneRate,
                                                       kStretches.at(talker), BlockStore())));
        }
    }
    return cast;
}

Audio onAnotherRecorder(const Audio& audio, double lateSeconds, double driftPpm, int sampleRate)
{
    const Frames late = framesIn(lateSeconds, audio.sampleRate());
    Audio recorded = silenceLike(audio, std::max<Frames>(-late, 0));
    recorded.append(audio.slice({std::max<Frames>(late, 0), audio.frames()}));
    return stretched(recorded, sampleRate, 1 + driftPpm * 1e-6, BlockStore());
}

} // namespace sordino::test
