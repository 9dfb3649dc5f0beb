// Yoshizawa et al. (2011), section 5: five analyses and two rules on synthesised instruments, each at its
// best threshold. Usage: bench-yoshizawa [FRAME], where the paper's frames are 256 to 2048 (the default).

#include "core/dsp/decibels.h"
#include "core/stages/denoise/common_parameters.h"
#include "core/stages/stage_list.h"
#include "tests/bench/instruments.h"
#include "tests/bench/run_bench.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"

#include <array>
#include <cstdio>

namespace sordino::test {
namespace {

constexpr int kRate = 44100;
constexpr std::array kInputSnrs{-10, 0, 10};
/// Flute, grand piano, reed organ, overdriven guitar and trumpet.
constexpr std::array kPrograms{73, 0, 20, 29, 56};

using NoiseMaker = Samples (*)(double rms, double seconds, int sampleRate, unsigned seed);

struct SpectralAnalysis {
    std::string name;
    Settings settings;
};

std::vector<SpectralAnalysis> analysesFor(bool extraction, const std::string& frame)
{
    Settings dft(methodById("subtraction"));
    dft.set("variant", extraction ? "extraction" : "magnitude").set("frame", frame).set(kReduction, 100);
    Settings nha(methodById("nha"));
    nha.set("variant", extraction ? "extraction" : "subtraction").set("frame", frame).set(kReduction, 100);
    return {
        {"DFT, rectangular", Settings(dft).set("window", "rectangular")},
        {"DFT, Hann", dft},
        {"extrapolated, rectangular", Settings(dft).set("window", "rectangular").set("extrapolate", "on")},
        {"extrapolated, Hann", Settings(dft).set("extrapolate", "on")},
        {"NHA as in the paper", Settings(nha)
                                    .set("window", "rectangular")
                                    .set("sinusoids", "512")
                                    .set("refits", "0")
                                    .set("slopes", "off")},
        {"NHA as by default", nha}};
}

/// Walks α along a ladder, from `rung` and for as long as the segmental SNR rises. Leaves `rung` at the best.
double snrAtBestAlpha(StepRequest request, const Audio& clean, int& rung)
{
    const auto snrAt = [&](int place) {
        request.settings.set("alpha", std::to_string(std::clamp(std::pow(1.12, place), 0.5, 10.0)));
        return segmentalSnrDb(clean, rendered(request), {.lowestDb = -100, .highestDb = 100});
    };
    double best = snrAt(rung);
    const int first = rung;
    for (const int direction : {1, -1}) {
        double next = snrAt(rung + direction);
        while (next > best) {
            best = next;
            rung += direction;
            next = snrAt(rung + direction);
        }
        if (rung != first) {
            break;
        }
    }
    return best;
}

/// The mean over the instruments, for each input SNR.
void printAnalysis(const SpectralAnalysis& analysis, const std::vector<Samples>& sounds, NoiseMaker makeNoise,
                   int rung)
{
    std::printf(" %-25s |", analysis.name.c_str());
    const Audio sample = audioOf(kRate, {makeNoise(0.01, 20, kRate, 1000)});
    const NoiseTrack noise(measureProfile(sample, {sample.range()}).value());
    std::vector<int> rungs(sounds.size(), rung);
    for (const int snr : kInputSnrs) {
        double total = 0;
        for (unsigned index = 0; index < sounds.size(); ++index) {
            const Mix mix(kRate, {withRms(sounds[index], 0.01 * amplitudeFromDecibels(snr))},
                          {makeNoise(0.01, 2, kRate, index + 1)});
            total += snrAtBestAlpha({mix.noisy, noise, analysis.settings}, mix.clean, rungs[index]);
        }
        std::printf(" %5.1f |", total / static_cast<double>(sounds.size()));
    }
    std::printf("\n");
    std::fflush(stdout);
}

void printMelody(const char* title, const Melody& melody, const std::string& frame)
{
    std::vector<Samples> sounds(kPrograms.size());
    std::ranges::transform(kPrograms, sounds.begin(),
                           [&](int program) { return playedOn(program, melody, kRate); });
    std::printf("\n%s: segmental SNR in dB, frame %s\n\n| Noise | Rule | Analysis | -10 | 0 | 10 |\n"
                "|---|---|---|---|---|---|\n",
                title, frame.c_str());
    for (const auto& [name, makeNoise] : {std::pair("white", &whiteNoise), std::pair("pink", &pinkNoise)}) {
        for (const bool extraction : {false, true}) {
            for (const SpectralAnalysis& analysis : analysesFor(extraction, frame)) {
                std::printf("| %-5s | %-11s |", name, extraction ? "extraction" : "subtraction");
                printAnalysis(analysis, sounds, makeNoise, extraction ? 11 : 7);
            }
        }
    }
}

} // namespace
} // namespace sordino::test

int main(int argc, char** argv)
{
    using namespace sordino::test;
    const std::string frame = argc > 1 ? argv[1] : "2048";
    return runBench([&] {
        printMelody("Do-Re-Mi", {{60, 62, 64}, 0.667}, frame);
        printMelody("Für Elise", {{76, 75, 76, 75, 76, 71, 74, 72, 69, 69}, 0.2}, frame);
    });
}
