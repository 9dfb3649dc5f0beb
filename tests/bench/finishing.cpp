// Healing, evening out and loudness on real recordings from Debian's packages.
#include "core/dsp/decibels.h"
#include "core/healing/healing.h"
#include "core/measure/loudness.h"
#include "tests/bench/run_bench.h"
#include "tests/bench/unheard_recordings.h"
#include "tests/support/denoising.h"
#include "tests/support/faults.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <cstdio>
#include <numeric>

namespace sordino::test {
namespace {

constexpr int kRate = kUnheardRate;

/// The mean, the lowest and the highest.
void printSpread(const char* name, const std::vector<double>& values)
{
    std::printf("| %s | %zu | %.2f | %.2f | %.2f |\n", name, values.size(),
                std::reduce(values.begin(), values.end()) / static_cast<double>(values.size()),
                std::ranges::min(values), std::ranges::max(values));
}

void printGaps(const char* name, const std::vector<Audio>& pieces)
{
    std::vector<double> snrs;
    for (const Audio& piece : pieces) {
        const Samples clean = samplesOf(piece);
        std::vector<FrameRange> gaps;
        for (Frames start = kRate / 2; start + kRate / 2 < std::min<Frames>(piece.frames(), 6 * kRate);
             start += kRate * 9 / 10) {
            gaps.push_back({start, start + kRate / 50});
        }
        const Audio healed = withGapsHealed(audioOf(kRate, {withHoles(clean, gaps)}), gaps, BlockStore());
        for (const FrameRange gap : gaps) {
            snrs.push_back(snrDb(samplesOf(piece, gap), samplesOf(healed, gap)));
        }
    }
    printSpread(name, snrs);
}

void printBeeps(const std::vector<Excerpt>& talk)
{
    std::vector<double> beepDown;
    std::vector<double> speechChange;
    for (std::size_t index = 0; index < talk.size(); ++index) {
        const Samples clean = withRms(samplesOf(talk[index].audio), 0.05);
        const double hz = std::array{440.0, 1000.0, 2730.0}.at(index % 3);
        const Frames start = holesInLoudParts(clean, 0.1, kRate).at(1).start - kRate / 10;
        const Samples beep = tone(hz, index % 2 == 0 ? 0.1 : 0.3, 0.3, kRate);
        const Samples noisy = sum(clean, joined({Samples(start), beep, Samples(clean.size())}));
        const FrameRange during{start, start + std::ssize(beep)};
        const Audio healed = withBoxHealed(audioOf(kRate, {noisy}), during.widened(kRate / 30),
                                           {hz - 100, hz + 100}, BlockStore());
        const Samples speech = samplesOf(audioOf(kRate, {clean}), during);
        beepDown.push_back(levelDb(beep) - levelDb(sum(samplesOf(healed, during), scaled(speech, -1))));
        speechChange.push_back(keptLevelDb(speech, samplesOf(healed, during)));
    }
    printSpread("A healed beep: all error, dB under the beep", beepDown);
    printSpread("The speech under it, dB", speechChange);
}

/// Two actors take turns, with a second between them.
void printLevels(const std::vector<Excerpt>& loud, const std::vector<Excerpt>& quiet)
{
    std::vector<double> apart;
    std::vector<double> pauses;
    for (std::size_t index = 0; index < loud.size(); ++index) {
        Samples clean;
        std::vector<FrameRange> turns;
        for (const int turn : {0, 1, 2, 3}) {
            const Audio& lines = (turn % 2 == 0 ? loud : quiet)[index].audio;
            const Audio said = lines.slice(FrameRange{0, 5 * kRate}.shifted(Frames{turn / 2} * 5 * kRate));
            const double wantedLufs = turn % 2 == 0 ? -22 : -37;
            turns.push_back(said.range().shifted(std::ssize(clean) + kRate));
            clean = joined({clean, silence(1, kRate),
                            scaled(samplesOf(said),
                                   amplitudeFromDecibels(wantedLufs - integratedLufs(said, 0).value()))});
        }
        const Mix mix(kRate, {clean}, {pinkNoise(0.002, 25, kRate)});
        const TreatedAudio treated =
            runChain({mix.noisy, {}, {BlockStore(), Keeping::All}}, chainOf({"auto", "level"}));
        const Audio result = render(treated);
        const auto lufsOf = [&](int first) {
            Audio both = result.slice(turns[first]);
            both.append(result.slice(turns[first + 2]));
            return integratedLufs(both, 0).value();
        };
        apart.push_back(std::abs(lufsOf(0) - lufsOf(1)));
        for (const FrameRange turn : turns) {
            const FrameRange pause = FrameRange{turn.start - kRate, turn.start}.widened(-kRate / 3);
            pauses.push_back(levelDb(result, pause) - levelDb(treated.outputOf(0), pause));
        }
    }
    printSpread("Voices 15 dB apart end this far apart, LU", apart);
    printSpread("Pauses against the denoised ones, dB", pauses);
}

void printLoudness(const std::vector<Audio>& sounds)
{
    const ScratchFolder folder;
    std::vector<double> errors;
    std::vector<double> peaks;
    for (const Audio& sound : sounds) {
        for (const double lufs : {-14, -16, -23}) {
            const Settings settings = Settings(stageById("loudness")).set("lufs", std::to_string(lufs));
            const MeasuredLoudness measured = loudnessByFfmpeg(saveWav(
                folder / (std::to_string(errors.size()) + ".wav"), render(withStep(sound, settings))));
            errors.push_back(measured.lufs - lufs);
            peaks.push_back(measured.truePeakDb);
        }
    }
    printSpread("Loudness against -14, -16 and -23 LUFS, LU", errors);
    printSpread("True peak, dBTP", peaks);
}

void printFinishing()
{
    std::printf("| | Cases | Mean | Lowest | Highest |\n|---|--:|--:|--:|--:|\n");
    std::vector<Audio> tonal;
    for (const char* name : {"guit_em9", "guit_e_fifths", "guit_harmonics", "ambi_piano", "ambi_choir",
                             "ambi_drone", "ambi_glass_hum"}) {
        tonal.push_back(load(std::string("/usr/share/sonic-pi/samples/") + name + ".flac"));
    }
    printGaps("20 ms gaps in guitar, piano and held notes: SNR in the gap, dB", tonal);
    printGaps("The same in full arrangements with drums", unheardMusic());
    const std::vector<Excerpt> high = unheardTalk('m', 9);
    const std::vector<Excerpt> low = unheardTalk('v', 9);
    printBeeps(high);
    printLevels(high, low);
    std::vector<Audio> sounds = unheardMusic();
    std::ranges::transform(low, std::back_inserter(sounds), &Excerpt::audio);
    printLoudness(sounds);
}

} // namespace
} // namespace sordino::test

int main()
{
    return sordino::test::runBench(sordino::test::printFinishing);
}
