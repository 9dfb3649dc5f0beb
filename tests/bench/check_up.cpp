// How many plain faults the check-up finds, and how often it would repair a clean recording.
#include "core/check_up/check_up.h"
#include "core/base/parallel_work.h"
#include "core/dsp/decibels.h"
#include "tests/bench/run_bench.h"
#include "tests/bench/unheard_recordings.h"
#include "tests/support/faults.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <chrono>
#include <cstdio>

namespace sordino::test {
namespace {

constexpr double kUsualRms = 0.07;

struct Fault {
    const char* name;
    Problem problem;
    /// From the sound, its rate and a seed, to channels.
    std::function<std::vector<Samples>(const Samples&, int, unsigned)> make;
    bool needsTalk = false;
};

double secondsOf(const Samples& sound, int rate)
{
    return secondsIn(std::ssize(sound) + 1, rate);
}

std::vector<Fault> plainFaults()
{
    using enum Problem;
    using Tracks = std::vector<Samples>;
    const auto under = [](double decibels) { return kUsualRms * amplitudeFromDecibels(-decibels); };
    return {{"pink noise, 20 dB under", Noise,
             [=](auto& sound, int rate, unsigned seed) {
                 return Tracks{sum(sound, pinkNoise(under(20), secondsOf(sound, rate), rate, seed))};
             }},
            {"hum, 20 dB under", Hum,
             [=](auto& sound, int rate, unsigned seed) {
                 return Tracks{sum(sound, mainsHum(seed % 2 == 0 ? 50.05 : 59.93, under(20),
                                                   secondsOf(sound, rate), rate, seed))};
             }},
            {"four clicks a second", Clicks,
             [](auto& sound, int rate, unsigned seed) {
                 return Tracks{sum(sound, clickTrain(static_cast<ClickKind>(seed % 3), 4, kUsualRms,
                                                     secondsOf(sound, rate), rate, seed))};
             }},
            {"1% or 5% clipped", Clipping,
             [](auto& sound, int /*rate*/, unsigned seed) {
                 return Tracks{withShareClipped(seed % 2 == 0 ? 0.01 : 0.05, sound)};
             }},
            {"holes of 10 or 50 ms", Dropouts,
             [](auto& sound, int rate, unsigned seed) {
                 return Tracks{withHoles(sound, holesInLoudParts(sound, seed % 2 == 0 ? 0.01 : 0.05, rate))};
             }},
            {"rumble 3 dB under, or an offset of 3%", Rumble,
             [=](auto& sound, int rate, unsigned seed) {
                 return Tracks{sum(sound, seed % 2 == 0
                                              ? scaled(rumble(secondsOf(sound, rate), rate, seed), under(3))
                                              : Samples(sound.size(), 0.03F))};
             }},
            {"a room of 0.6 or 1 s", Reverb,
             [](auto& sound, int rate, unsigned seed) {
                 return Tracks{inEchoingRoom(sound, seed % 2 == 0 ? 0.6 : 1, rate, seed)};
             },
             true},
            {"a second half 15 dB quieter", Level,
             [](auto& sound, int /*rate*/, unsigned /*seed*/) {
                 return Tracks{joined({sound, scaled(sound, amplitudeFromDecibels(-15))})};
             },
             true},
            {"20 dB too quiet", Level,
             [](auto& sound, int /*rate*/, unsigned /*seed*/) { return Tracks{scaled(sound, 0.1)}; }},
            {"a dead, inverted or 10 dB weaker channel", Problem::Channels,
             [](auto& sound, int /*rate*/, unsigned seed) {
                 return Tracks{sound, scaled(sound, std::array{0.0, -1.0, 0.3}.at(seed % 3))};
             }}};
}

CheckUp checkUpOf(const Audio& audio, int threads)
{
    return checkUp({audio, NoiseEstimators(), 0}, {.threads = threads});
}

/// Sounds that look like faults.
std::vector<Excerpt> lookalikes()
{
    std::vector<Excerpt> sounds;
    for (const char* name :
         {"loop_amen_full", "loop_breakbeat", "loop_compus", "loop_safari", "loop_tabla", "drum_roll"}) {
        sounds.push_back({name, load(std::string("/usr/share/sonic-pi/samples/") + name + ".flac")});
    }
    for (const double hz : {48.999, 51.913, 58.270, 61.735}) {
        const std::string pitch = std::to_string(std::lround(hz)) + " Hz";
        sounds.push_back({"a held bass note of " + pitch,
                          audioOf(kUnheardRate, {scaled(driftingHum(hz, 0, 10, kUnheardRate), kUsualRms)})});
        sounds.push_back(
            {"a square wave of 4 times " + pitch,
             audioOf(kUnheardRate, {clippedTo(-0.3F, 0.3F, tone(4 * hz, 1000, 10, kUnheardRate))})});
    }
    return sounds;
}

void printFound(const std::vector<Excerpt>& talk, const std::vector<Excerpt>& music)
{
    std::printf("| Fault | Cases | Found | Repaired by Denoise |\n|---|--:|--:|--:|\n");
    std::size_t cases = 0;
    std::int64_t allFound = 0;
    for (const Fault& fault : plainFaults()) {
        std::vector<Excerpt> sounds = talk;
        sounds.insert(sounds.end(), music.begin(), fault.needsTalk ? music.begin() : music.end());
        std::vector<std::optional<bool>> isSure(sounds.size());
        forEachInParallel(sounds.size(), {}, [&](std::size_t index) {
            const int rate = sounds[index].audio.sampleRate();
            const Samples sound = withRms(samplesOf(sounds[index].audio), kUsualRms);
            const CheckUp result =
                checkUpOf(audioOf(rate, fault.make(sound, rate, static_cast<unsigned>(index))), 1);
            if (const Diagnosis* const diagnosis = result.find(fault.problem)) {
                isSure[index] = diagnosis->isSure;
            }
        });
        const auto found = std::ssize(sounds) - std::ranges::count(isSure, std::optional<bool>());
        std::printf("| %s | %zu | %ld | %ld |\n", fault.name, sounds.size(), found,
                    std::ranges::count(isSure, true));
        cases += sounds.size();
        allFound += found;
    }
    std::printf("\nFound: %ld of %zu (%.1f%%)\n", allFound, cases,
                100 * static_cast<double>(allFound) / static_cast<double>(cases));
}

void printFalseRepairs(const std::vector<Excerpt>& clean)
{
    std::vector<CheckUp> results(clean.size());
    forEachInParallel(clean.size(), {},
                      [&](std::size_t index) { results[index] = checkUpOf(clean[index].audio, 1); });
    std::printf("\n| Clean recording | Gets | For |\n|---|---|--:|\n");
    int repaired = 0;
    for (std::size_t index = 0; index < clean.size(); ++index) {
        for (const Diagnosis& each : results[index].diagnoses) {
            if (each.isSure) {
                std::printf("| %s | %s | %.2f |\n", clean[index].name.c_str(),
                            std::string(each.remedy.value().stage().id).c_str(), each.finding.value.value());
            }
        }
        repaired += std::ranges::any_of(results[index].diagnoses, &Diagnosis::isSure) ? 1 : 0;
    }
    std::printf("\nClean recordings that get a repair: %d of %zu (%.1f%%)\nWith a finding:", repaired,
                clean.size(), 100.0 * repaired / static_cast<double>(clean.size()));
    for (int number = 0; number <= static_cast<int>(Problem::Channels); ++number) {
        const auto problem = static_cast<Problem>(number);
        std::printf(" %s %ld", std::string(idOf(problem)).c_str(),
                    std::ranges::count_if(
                        results, [=](const CheckUp& each) { return each.find(problem) != nullptr; }));
    }
    std::printf("\n");
}

void printTime(const char* name, const std::vector<Excerpt>& sounds)
{
    Samples all;
    for (std::size_t next = 0; std::ssize(all) < Frames{600} * kUnheardRate; ++next) {
        std::ranges::copy(withRms(samplesOf(sounds[next % sounds.size()].audio), kUsualRms),
                          std::back_inserter(all));
    }
    all = withShareClipped(0.005, sum(all, mainsHum(50, 0.005, secondsOf(all, kUnheardRate), kUnheardRate)));
    const Audio stereo =
        audioOf(kUnheardRate, {all, sum(all, whiteNoise(0.003, secondsOf(all, kUnheardRate), kUnheardRate))});
    const auto start = std::chrono::steady_clock::now();
    checkUpOf(stereo, 0);
    std::printf("Ten minutes of stereo %s: %.2f s\n", name,
                std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}

void printCheckUps()
{
    constexpr std::size_t kOfEach = 10;
    std::vector<Excerpt> talk = unheardTalk('m', kOfEach);
    std::ranges::copy(unheardTalk('v', kOfEach), std::back_inserter(talk));
    std::vector<Excerpt> clean = unheardExcerpts();
    std::vector<Excerpt> music;
    std::ranges::copy_if(clean, std::back_inserter(music), [seen = 0](const Excerpt& each) mutable {
        return each.audio.seconds() >= 8 && seen++ % 12 == 0;
    });
    printFound(talk, music);
    clean.insert(clean.end(), talk.begin(), talk.end());
    std::ranges::copy(lookalikes(), std::back_inserter(clean));
    printFalseRepairs(clean);
    printTime("talk", talk);
    printTime("music", music);
}

} // namespace
} // namespace sordino::test

int main()
{
    return sordino::test::runBench(sordino::test::printCheckUps);
}
