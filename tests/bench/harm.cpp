// How often one click makes music and other sounds worse. An argument names another method to try.
#include "core/audio/block_store.h"
#include "core/base/parallel_work.h"
#include "core/chain/method_report.h"
#include "core/chain/renderer.h"
#include "core/dsp/decibels.h"
#include "core/dsp/quantile.h"
#include "core/noise/level_map.h"
#include "tests/bench/run_bench.h"
#include "tests/bench/unheard_recordings.h"
#include "tests/support/levels.h"

#include <cstdio>

namespace sordino::test {
namespace {

constexpr double kHarmDb = -1;
constexpr double kLeastCleanDb = 20;
constexpr double kUntouchedDb = 60;

struct Outcome {
    std::string name;
    std::string noise;
    double gainDb = 0;
    double cleanSnrDb = 0;
    bool isSteady = false;
    bool wasTakenForTalk = false;
};

/// In three of four thirds of an octave, the level stays within 6 dB for nine tenths of the time.
bool isSteadyNoise(const Audio& audio)
{
    auto bands = LevelMap(audio, audio.range(), std::nullopt, {}).bandLevels(3);
    const auto steady = std::ranges::count_if(bands, [](std::vector<float>& levels) {
        return !levels.empty() && quantile(levels, 0.95) - quantile(levels, 0.05) < 6;
    });
    return 4 * steady >= 3 * std::ssize(bands);
}

std::pair<std::string, Samples> noiseFor(const Audio& clean, unsigned index)
{
    const int snrDb = 10 + 10 * static_cast<int>(index / 3 % 3);
    const double rms = amplitudeFromDecibels(levelDb(samplesOf(clean)) - snrDb);
    const double seconds = clean.seconds();
    const int rate = clean.sampleRate();
    const std::string level = ", " + std::to_string(snrDb) + " dB";
    switch (index % 3) {
    case 0:
        return {"white" + level, whiteNoise(rms, seconds, rate, index)};
    case 1:
        return {"pink" + level, pinkNoise(rms, seconds, rate, index)};
    default:
        return {
            "fan and hum" + level,
            withRms(sum(fanNoise(1, seconds, rate, index), mainsHum(50, 0.5, seconds, rate, index)), rms)};
    }
}

Outcome outcomeFor(const Excerpt& excerpt, unsigned index, const Treatment& treatment)
{
    const Audio& clean = excerpt.audio;
    const auto [noiseName, noise] = noiseFor(clean, index);
    Outcome outcome{.name = excerpt.name, .noise = noiseName, .isSteady = isSteadyNoise(clean)};
    const auto denoised = [&](const Audio& input) {
        const Job job{.threads = 1};
        const TreatedAudio treated = runChain({input, {}, {BlockStore(), Keeping::OnePass}}, treatment, job);
        for (const Passage& passage : passagesOf(treated, input.range())) {
            outcome.wasTakenForTalk = outcome.wasTakenForTalk || passage.mode == AutoMode::VoiceOnly;
        }
        return render(treated, job);
    };
    const Mix mix(clean.sampleRate(), {samplesOf(clean)}, {noise});
    outcome.gainDb = snrImprovementDb(mix, denoised(mix.noisy), clean.range());
    outcome.cleanSnrDb = std::min(snrDb(samplesOf(clean), samplesOf(denoised(clean))), kUntouchedDb);
    return outcome;
}

void printWorst(std::vector<Outcome> outcomes, double Outcome::*figure, const char* title)
{
    constexpr std::size_t kShown = 15;
    std::ranges::sort(outcomes, {}, figure);
    std::printf("\n| %s | dB | |\n|---|--:|---|\n", title);
    for (const Outcome& each : std::span(outcomes).first(kShown)) {
        std::printf("| %s | %.1f | %s%s%s |\n", each.name.c_str(), each.*figure,
                    figure == &Outcome::gainDb ? each.noise.c_str() : "clean",
                    each.isSteady ? ", steady" : "", each.wasTakenForTalk ? ", taken for talk" : "");
    }
}

void printHarm(const Stage& method, const char* kind, const std::vector<Excerpt>& excerpts)
{
    std::vector<Outcome> outcomes(excerpts.size());
    forEachInParallel(outcomes.size(), {}, [&](std::size_t index) {
        outcomes[index] = outcomeFor(excerpts[index], static_cast<unsigned>(index), {{{Settings(method)}}});
    });
    const auto count = static_cast<double>(outcomes.size());
    double gain = 0;
    double clean = 0;
    int harmed = 0;
    int damaged = 0;
    for (const Outcome& each : outcomes) {
        gain += each.gainDb / count;
        clean += each.cleanSnrDb / count;
        harmed += each.gainDb < kHarmDb ? 1 : 0;
        damaged += each.cleanSnrDb < kLeastCleanDb && !each.isSteady ? 1 : 0;
    }
    std::printf("\n%zu %s excerpts, with no region marked\n", outcomes.size(), kind);
    std::printf("In noise: mean gain %.2f dB; worse by over 1 dB: %d (%.1f%%)\n", gain, harmed,
                100 * harmed / count);
    std::printf("Clean: mean SNR %.1f dB; under 20 dB and not steady noise: %d\n", clean, damaged);
    printWorst(outcomes, &Outcome::gainDb, "Lowest gain");
    printWorst(outcomes, &Outcome::cleanSnrDb, "Lowest SNR");
}

} // namespace
} // namespace sordino::test

int main(int count, char** words)
{
    using namespace sordino::test;
    return runBench([&] {
        const sordino::Stage& method = sordino::methodById(count > 1 ? words[1] : "auto");
        printHarm(method, "watched", unheardExcerpts());
        printHarm(method, "less watched", lessWatchedExcerpts());
    });
}
