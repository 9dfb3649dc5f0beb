// Shipton's (2017) experiment, chapter 5: speech in white noise whose peak is 2%, 7% and 20% of its own.

#include "core/chain/tuning.h"
#include "core/measure/pause_measures.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/stage_list.h"
#include "tests/bench/run_bench.h"
#include "tests/support/denoising.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <cstdio>

namespace sordino::test {
namespace {

/// A LibriVox reading at 16 kHz, from Debian's pocketsphinx-testdata.
constexpr const char* kReading =
    "/usr/share/pocketsphinx/test/data/librivox/sense_and_sensibility_01_austen_64kb-0880.wav";

Mix readingInNoise(const Audio& reading, double share)
{
    const int rate = reading.sampleRate();
    const Samples clean = joined({silence(1, rate), samplesOf(reading), silence(1, rate)});
    const double peak = largestDifference(clean, Samples(clean.size()));
    return {rate, {clean}, {uniformNoise(share * peak, reading.seconds() + 2, rate)}};
}

void printRow(const std::string& label, const std::vector<Mix>& mixes,
              const std::function<Audio(const Mix&)>& treat)
{
    std::printf("| %-26s |", label.c_str());
    for (const Mix& mix : mixes) {
        const Audio result = treat(mix);
        const FrameRange spoken = mix.clean.range().widened(-mix.clean.sampleRate());
        // The closing pause, which the noise was not measured in.
        const FrameRange pause = mix.during(0.25, 0.75).shifted(spoken.end);
        std::printf(" %4.1f / %4.1f |", snrDb(samplesOf(mix.clean, spoken), samplesOf(result, spoken)),
                    loudOverPauseDb(result, {findLoudAndPause(mix.clean).loud, pause}));
    }
    std::printf("\n");
    std::fflush(stdout);
}

void printShiptonsTable()
{
    const Audio reading = load(kReading);
    const std::vector mixes{readingInNoise(reading, 0.02), readingInNoise(reading, 0.07),
                            readingInNoise(reading, 0.2)};
    std::printf("True SNR / loud passage over pause, in dB\n\n| Noise peak | 2%% | 7%% | 20%% "
                "|\n|---|---|---|---|\n");
    printRow("input", mixes, [](const Mix& mix) { return mix.noisy; });
    for (const std::string id : {"pde-subtraction", "pde-diffusion", "subtraction"}) {
        // The paper's framing, and no limit on the reduction.
        Settings settings(methodById(id));
        settings.set("frame", "1000").set("overlap", "95").set("window", "hamming").set(kReduction, 100);
        printRow(id, mixes, [&](const Mix& mix) { return denoise(mix, settings); });

        // The paper searches its parameters anew for each level.
        std::vector<Parameter> own = tunableParameters(settings.stage());
        std::erase_if(own, [](const Parameter& each) {
            return each.id == kFrame.id || each.kind == Parameter::Kind::Choice ||
                   each.kind == Parameter::Kind::Toggle;
        });
        printRow(id + ", tuned", mixes, [&](const Mix& mix) {
            return denoise(mix, tune(chainInputFor(mix), {{{settings}}}, mix.clean, own).settings);
        });
    }
}

} // namespace
} // namespace sordino::test

int main()
{
    return sordino::test::runBench(sordino::test::printShiptonsTable);
}
