// SNR improvement of our methods, FFmpeg and SoX on recordings that anyone can install.
// Usage: bench-quality [METHOD...]

#include "tests/bench/peers.h"
#include "tests/bench/run_bench.h"
#include "tests/bench/unheard_recordings.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/levels.h"

#include <cstdio>

namespace sordino::test {
namespace {

struct Case {
    Mix mix;
    std::string path;

    FrameRange content() const { return mix.clean.range().widened(-kUnheardRate); }
};

/// Writes a denoised version of the first file to the second.
using Denoiser = std::function<void(const std::string& input, const std::string& output)>;

Samples noiseOfKind(int kind, double seconds, unsigned seed)
{
    switch (kind) {
    case 0:
        return whiteNoise(1, seconds, kUnheardRate, seed);
    case 1:
        return pinkNoise(1, seconds, kUnheardRate, seed);
    default:
        return sum(fanNoise(1, seconds, kUnheardRate, seed), mainsHum(50, 0.5, seconds, kUnheardRate, seed));
    }
}

/// Each recording in three noises, at 5, 10 and 20 dB SNR in turn, with a second of noise at each end.
std::vector<Case> casesOf(const std::vector<Audio>& recordings, const std::string& stem)
{
    constexpr double kRms = 0.04;
    constexpr std::array kSnrsDb{5.0, 10.0, 20.0};
    const Samples pause = silence(1, kUnheardRate);
    std::vector<Case> cases;
    for (unsigned index = 0; index < recordings.size(); ++index) {
        const Samples clean = joined({pause, withRms(samplesOf(recordings[index]), kRms), pause});
        for (int kind = 0; kind < 3; ++kind) {
            Samples noise = withRms(noiseOfKind(kind, recordings[index].seconds() + 3, index + 1),
                                    kRms * std::pow(10, -kSnrsDb[(index + kind) % 3] / 20));
            noise.resize(clean.size());
            const Mix mix(kUnheardRate, {clean}, {noise});
            cases.push_back(
                {mix, saveWav(stem + std::to_string(cases.size()) + ".wav", mix.noisy, SampleFormat::Pcm16)});
        }
    }
    return cases;
}

/// How late a denoiser's output is, up to 50 ms, from two seconds of it.
Frames delayOf(const Case& each, const Audio& result)
{
    const FrameRange part{2 * kUnheardRate, 4 * kUnheardRate};
    const Samples clean = samplesOf(each.mix.clean, part);
    const Samples late = samplesOf(result, {part.start, part.end + kUnheardRate / 20});
    Frames best = 0;
    double bestDb = -std::numeric_limits<double>::infinity();
    for (Frames delay = 0; delay < kUnheardRate / 20; ++delay) {
        if (const double db = snrDb(clean, std::span(late).subspan(delay, clean.size())); db > bestDb) {
            std::tie(best, bestDb) = std::pair(delay, db);
        }
    }
    return best;
}

struct Score {
    double gainDb = 0;
    double worstDb = std::numeric_limits<double>::infinity();
    double pauseDb = 0;
};

Score scoreOf(const Denoiser& denoiser, const std::vector<Case>& cases)
{
    const ScratchFolder folder;
    const auto count = static_cast<double>(cases.size());
    std::optional<Frames> delay;
    Score score;
    for (const Case& each : cases) {
        denoiser(each.path, folder / "result.wav");
        const Audio late = load(folder / "result.wav");
        delay = delay ? *delay : delayOf(each, late);
        const Audio result = late.slice({*delay, late.frames()});
        const double gain = snrImprovementDb(each.mix, result, each.content());
        // SoX drops the very end.
        const FrameRange pause{each.content().end + kUnheardRate / 4,
                               each.content().end + 3 * kUnheardRate / 4};
        score.gainDb += gain / count;
        score.worstDb = std::min(score.worstDb, gain);
        score.pauseDb += std::min(levelDb(each.mix.noisy, pause) - levelDb(result, pause), 60.0) / count;
    }
    return score;
}

class QualityTable {
public:
    QualityTable()
    {
        std::printf(
            "| Denoiser | Speech | Worst | Pause | Music | Worst | Pause |\n|---|--:|--:|--:|--:|--:|--:|\n");
    }

    /// Of several set-ups, the one that is best for each set.
    void print(const std::string& name, const std::vector<Denoiser>& setUps) const
    {
        std::printf("| %s |", name.c_str());
        for (const std::vector<Case>* cases : {&speech_, &music_}) {
            std::vector<Score> scores(setUps.size());
            std::ranges::transform(setUps, scores.begin(),
                                   [&](const Denoiser& setUp) { return scoreOf(setUp, *cases); });
            const Score best = std::ranges::max(scores, {}, &Score::gainDb);
            std::printf(" %.1f | %.1f | %.0f |", best.gainDb, best.worstDb, best.pauseDb);
        }
        std::printf("\n");
        std::fflush(stdout);
    }

private:
    ScratchFolder folder_;
    std::vector<Case> speech_ = casesOf(unheardSpeech(), folder_ / "speech");
    std::vector<Case> music_ = casesOf(unheardMusic(), folder_ / "music");
};

Denoiser ours(const Command& options)
{
    return [=](const std::string& input, const std::string& output) {
        if (const Outcome outcome = Process(sordinoDenoise(input, output, options)).wait();
            outcome.exitCode != 0) {
            throw std::runtime_error(outcome.err);
        }
    };
}

Denoiser afftdn(const std::string& options)
{
    return [=](const std::string& input, const std::string& output) {
        outputOf(ffmpegFilter(afftdnWithSampledNoise(options), input, output));
    };
}

Denoiser noisered(const std::string& amount)
{
    return [=](const std::string& input, const std::string& output) {
        outputOf(soxProfile(input, output + ".profile"));
        outputOf(soxNoisered(input, output + ".profile", amount, output));
    };
}

void printQuality(const std::vector<const Stage*>& methods)
{
    const QualityTable table;
    table.print("`auto`, no region", {ours({})});
    for (const Stage* method : methods) {
        if (const std::string id(method->id); !method->needsReference()) {
            table.print("`" + id + "`", {ours({"--method", id, "--noise", "0:1"})});
        }
    }
    table.print("FFmpeg `afftdn`, best of 6",
                {afftdn("nr=12"), afftdn("nr=20"), afftdn("nr=20:nf=-40"), afftdn("nr=20:nf=-30"),
                 afftdn("nr=12:nf=-40"), afftdn("nr=20:nf=-40:tn=1")});
    table.print("SoX `noisered`, best of 4",
                {noisered("0"), noisered("0.05"), noisered("0.1"), noisered("0.21")});
}

} // namespace
} // namespace sordino::test

int main(int argc, char** argv)
{
    return sordino::test::runBench([&] {
        sordino::test::printQuality(sordino::test::methodsNamedIn(std::span(argv, argc).subspan(1)));
    });
}
