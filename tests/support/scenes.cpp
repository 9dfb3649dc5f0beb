#include "tests/support/scenes.h"

#include "core/dsp/decibels.h"
#include "tests/support/files.h"

#include <array>
#include <numbers>

namespace sordino::test {

Samples sentence(int index)
{
    constexpr std::array kNumbers{"0870", "0880", "0890", "0920", "0930"};
    const std::string stem =
        "/usr/share/pocketsphinx/test/data/librivox/sense_and_sensibility_01_austen_64kb-";
    return withRms(samplesOf(load(stem + kNumbers.at(index) + ".wav")), 0.05);
}

Samples fiveSentences()
{
    return joined({sentence(0), sentence(1), sentence(2), sentence(3), sentence(4)});
}

Samples doorSlam()
{
    Samples slam = sum(fanNoise(0.3, 1.5, kSceneRate, 7), whiteNoise(0.05, 1.5, kSceneRate, 8));
    for (Frames frame = 0; frame < std::ssize(slam); ++frame) {
        slam[frame] *= static_cast<float>(std::exp(-12 * secondsIn(frame, kSceneRate)));
    }
    return joined({silence(0.5, kSceneRate), slam});
}

Samples birdsong(double seconds)
{
    constexpr double kChirpSeconds = 0.09;
    Samples song = silence(seconds, kSceneRate);
    for (Frames frame = 0; frame < std::ssize(song); ++frame) {
        if (const double time = std::fmod(secondsIn(frame, kSceneRate), 1.0 / 3); time < kChirpSeconds) {
            song[frame] = static_cast<float>(0.08 * std::sin(std::numbers::pi * time / kChirpSeconds) *
                                             std::sin(2 * std::numbers::pi * (3000 + 12000 * time) * time));
        }
    }
    return song;
}

Samples footsteps(double seconds)
{
    Samples steps = sum(pinkNoise(1, seconds, kSceneRate, 11), whiteNoise(0.5, seconds, kSceneRate, 12));
    const Samples chances = uniformNoise(1, seconds + 2, 10, 13);
    Frames start = 0;
    std::size_t step = 0;
    for (Frames frame = 0; frame < std::ssize(steps); ++frame) {
        if (frame > start + framesIn(0.55 + 0.15 * chances[step], kSceneRate)) {
            start = frame;
            step += 2;
        }
        steps[frame] *= static_cast<float>((1 + 0.4 * chances[step + 1]) *
                                           std::exp(-25 * secondsIn(frame - start, kSceneRate)));
    }
    return withRms(steps, 0.016);
}

Samples windOnMicrophone(double seconds, int sampleRate, unsigned seed)
{
    constexpr double kCornerHz = 110;
    constexpr int kGustsPerSecond = 4;
    const Samples gustsDb = whiteNoise(5, seconds + 1, kGustsPerSecond, seed);
    Samples wind = whiteNoise(1, seconds, sampleRate, seed);
    const auto step = static_cast<float>(2 * std::numbers::pi * kCornerHz / sampleRate);
    float once = 0;
    float twice = 0;
    for (Frames frame = 0; frame < std::ssize(wind); ++frame) {
        once += step * (wind[frame] - once);
        twice += step * (once - twice);
        const double time = kGustsPerSecond * secondsIn(frame, sampleRate);
        const auto gust = static_cast<std::size_t>(time);
        const double gainDb =
            std::lerp(double{gustsDb[gust]}, double{gustsDb[gust + 1]}, time - std::floor(time));
        wind[frame] = twice * static_cast<float>(amplitudeFromDecibels(gainDb));
    }
    return withRms(wind, 0.16);
}

Samples phoneBuzz(double seconds, int sampleRate)
{
    constexpr double kBurstsPerSecond = 26 / 0.120;
    Samples buzz = silence(seconds, sampleRate);
    for (Frames frame = 0; frame < std::ssize(buzz); ++frame) {
        // Every 26th frame of GSM is idle.
        const double bursts = kBurstsPerSecond * secondsIn(frame, sampleRate);
        buzz[frame] = std::fmod(bursts, 1) < 0.125 && std::fmod(bursts, 26) < 25 ? 7 : -1;
    }
    return withRms(buzz, 0.028);
}

Mix inFaintHiss(const Samples& clean)
{
    return {kSceneRate, {clean}, {whiteNoise(0.0016, secondsIn(std::ssize(clean), kSceneRate), kSceneRate)}};
}

Interrupted::Interrupted(const Samples& middle)
    : interruption(FrameRange{0, std::ssize(middle)}.shifted(std::ssize(sentence(2)) + kSceneRate / 2)),
      mix(inFaintHiss(
          joined({sentence(2), silence(0.5, kSceneRate), middle, silence(0.5, kSceneRate), sentence(3)})))
{
}

} // namespace sordino::test
