// The steps that finish a voice: how much of an added fault goes, and how much a good voice changes. Each
// argument is a folder with the recordings of one more voice. With "quick" before those, FFmpeg and the
// check-up are left out.
#include "core/base/parallel_work.h"
#include "core/check_up/check_up.h"
#include "core/dsp/conform.h"
#include "core/dsp/decibels.h"
#include "core/dsp/peak_magnitude.h"
#include "tests/bench/run_bench.h"
#include "tests/support/denoising.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"
#include "tests/support/voice_faults.h"

#include "core/dsp/fade.h"
#include <cstdio>
#include <map>
#include <numeric>
#include <regex>
#include <set>

namespace sordino::test {
namespace {

constexpr int kVoiceRate = 32'000;
constexpr double kVoiceSeconds = 14;
constexpr double kVoiceRms = 0.05;

struct Source {
    std::string folder;
    std::string pattern = {};
};

std::string nameOf(const Source& source)
{
    const std::filesystem::path folder(source.folder);
    return (folder.parent_path().filename() / folder.filename()).string() + source.pattern;
}

std::vector<Source> debianVoices()
{
    std::vector<Source> sources{{"/usr/share/games/fillets-ng/sound", "/cs/[^/-]*-m-"},
                                {"/usr/share/games/fillets-ng/sound", "/cs/[^/-]*-v-"},
                                {"/usr/share/pocketsphinx/test/data/librivox"}};
    for (const char* language : {"ca", "da", "de", "el", "en", "gl", "lt", "ru", "sl", "uk", "wa"}) {
        sources.push_back({std::string("/usr/share/ktuberling/sounds/") + language});
    }
    return sources;
}

/// Its recordings in a row, with a pause in which a breath fits after every few seconds.
struct Voice {
    explicit Voice(const Source& source) : name(nameOf(source))
    {
        const std::regex wanted(source.pattern + R"(.*\.(ogg|wav|flac|opus)$)", std::regex::icase);
        for (const auto& path : std::set<std::filesystem::path>(
                 std::filesystem::recursive_directory_iterator(source.folder), {})) {
            if (secondsIn(std::ssize(samples), kVoiceRate) < kVoiceSeconds &&
                std::regex_search(path.string(), wanted)) {
                add(samplesOf(conformed(load(path), kVoiceRate, 1, BlockStore())));
            }
        }
        samples = withRms(samples, kVoiceRms);
    }

    void add(Samples part)
    {
        const auto isAudible = [least = peakMagnitude<float>(part) / 40](float each) {
            return std::abs(each) > least;
        };
        const FrameRange sound{std::ranges::find_if(part, isAudible) - part.begin(),
                               part.rend() - std::find_if(part.rbegin(), part.rend(), isAudible)};
        const FrameRange kept =
            sound.widened(kVoiceRate / 25).within({0, std::min<Frames>(std::ssize(part), 8 * kVoiceRate)});
        const EdgeFades fades(kept.shifted(1), std::ssize(part) + 2, kVoiceRate);
        for (Frames frame = kept.start; frame < kept.end; ++frame) {
            samples.push_back(fades.at(frame + 1) * part[frame]);
        }
        if (std::ssize(samples) - (pauses.empty() ? 0 : pauses.back()) > 3 * kVoiceRate) {
            pauses.push_back(std::ssize(samples));
            samples.resize(samples.size() + kVoiceRate * 7 / 10);
        }
    }

    std::string name;
    Samples samples;
    std::vector<Frames> pauses;
};

using Filter = std::function<Samples(const Samples&)>;

Samples overHiss(const Samples& sound, double scale = 1)
{
    return scaled(sum(sound, whiteNoise(2e-4, secondsIn(std::ssize(sound) + 1, kVoiceRate), kVoiceRate)),
                  scale);
}

Filter stepFilter(const char* id, double scale = 1)
{
    return [=](const Samples& sound) {
        return scaled(samplesOf(rendered(
                          {audioOf(kVoiceRate, {overHiss(sound, scale)}), {}, Settings(stageById(id))}, 1)),
                      1 / scale);
    };
}

Filter byFfmpeg(const std::string& filter)
{
    return [=](const Samples& sound) {
        const ScratchFolder folder;
        ffmpeg({"-i", saveWav(folder / "a.wav", audioOf(kVoiceRate, {overHiss(sound)})), "-af", filter,
                "-c:a", "pcm_f32le", folder / "b.wav"});
        Samples result = samplesOf(load(folder / "b.wav"));
        result.resize(sound.size());
        return result;
    };
}

double errorDb(const Samples& a, const Samples& b)
{
    return std::max(levelDb(sum(a, scaled(b, -1))), levelDb(a) - 60);
}

/// The RMS difference between two sounds' octave bands, apart from their levels.
double toneDistanceDb(const Samples& a, const Samples& b)
{
    std::vector<double> differences;
    for (const double hz : {150, 300, 600, 1200, 2400, 4000}) {
        differences.push_back(bandDb(a, kVoiceRate, hz, 2 * hz) - bandDb(b, kVoiceRate, hz, 2 * hz));
    }
    const auto count = static_cast<double>(differences.size());
    const double mean = std::reduce(differences.begin(), differences.end()) / count;
    return std::sqrt(std::max(
        std::inner_product(differences.begin(), differences.end(), differences.begin(), 0.0) / count -
            mean * mean,
        0.0));
}

/// Not a number where a voice has no such fault, as with no s-sounds.
using Figures = std::vector<std::pair<std::string, double>>;

std::string suggestionsFor(const Samples& sound)
{
    std::string steps;
    for (const Diagnosis& each :
         checkUp({audioOf(kVoiceRate, {overHiss(sound)}), NoiseEstimators(), 0}, {.threads = 1}).diagnoses) {
        const std::string_view id = each.remedy ? each.remedy->stage().id : "";
        steps += std::set<std::string_view>{"declick", "mouth", "deplosive", "deess", "tone"}.contains(id)
                     ? id
                     : "";
    }
    return steps;
}

Figures figuresOf(const Voice& voice, bool isQuick)
{
    const Samples& clean = voice.samples;
    Figures figures;
    const auto mend = [&](const std::string& name, const Filter& filter,
                          const std::vector<std::pair<std::string, Samples>>& faults) {
        if (isQuick && name.starts_with("FFmpeg")) {
            return;
        }
        const Samples good = filter(clean);
        for (const auto& [what, fault] : faults) {
            figures.emplace_back(std::string(name).append(": ").append(what).append(" fall by, dB"),
                                 levelDb(fault) > -100
                                     ? levelDb(fault) - errorDb(filter(sum(clean, fault)), good)
                                     : std::nan(""));
        }
        figures.emplace_back(name + ": SNR of a good voice, dB",
                             levelDb(clean) - errorDb(overHiss(clean), good));
    };
    const Samples harsh = harshSibilants(clean, kVoiceRate);
    const Samples thumps = pops(clean, kVoiceRate);
    const std::vector<std::pair<std::string, Samples>> clicks{
        {"ringing clicks", mouthClicks(ClickKind::Ringing, clean, kVoiceRate)},
        {"noisy clicks", mouthClicks(ClickKind::Burst, clean, kVoiceRate)}};
    Samples breaths(clean.size());
    for (unsigned seed = 0; const Frames pause : std::span(voice.pauses).first(voice.pauses.size() - 1)) {
        ++seed;
        std::ranges::copy(breath(0.003 * seed, 0.25 + 0.1 * (seed % 3), kVoiceRate, seed),
                          breaths.begin() + pause + kVoiceRate / 7);
    }
    mend("`deess`", stepFilter("deess"), {{"harsh s-sounds", harsh}});
    for (const std::string options : {"i=0.3", "i=0.5"}) {
        mend("FFmpeg `deesser=" + options + "`", byFfmpeg("deesser=" + options), {{"harsh s-sounds", harsh}});
    }
    mend("`deplosive`", stepFilter("deplosive"), {{"pops", thumps}});
    mend("`mouth`", stepFilter("mouth"), clicks);
    mend("FFmpeg `adeclick`", byFfmpeg("adeclick"), clicks);
    mend("`breaths`", stepFilter("breaths"), {{"breaths", breaths}});

    const Samples goodTone = stepFilter("tone")(clean);
    for (int fault = 0; const std::string name : {"muffled", "boomy", "thin", "harsh"}) {
        const Samples bad = withToneFault(static_cast<ToneFault>(fault++), clean, kVoiceRate);
        figures.emplace_back(
            "`tone`: a " + name + " voice comes nearer by, %",
            100 * (1 - toneDistanceDb(stepFilter("tone")(bad), clean) / toneDistanceDb(bad, clean)));
    }
    figures.emplace_back("`tone`: a good voice changes by, dB", toneDistanceDb(goodTone, overHiss(clean)));

    const Samples compressed = stepFilter("compress")(clean);
    const auto crestDb = [](const Samples& sound) {
        return 20 * std::log10(peakMagnitude<float>(sound)) - levelDb(sound);
    };
    const auto pauseDb = [&](const Samples& sound) {
        return levelDb(audioOf(kVoiceRate, {sound}),
                       FrameRange{kVoiceRate / 5, kVoiceRate / 2}.shifted(voice.pauses.front()));
    };
    figures.emplace_back("`compress`: peak over RMS falls by, dB", crestDb(clean) - crestDb(compressed));
    figures.emplace_back("`compress`: a pause rises against the talk by, dB",
                         pauseDb(compressed) - levelDb(compressed) - pauseDb(overHiss(clean)) +
                             levelDb(clean));

    if (isQuick) {
        return figures;
    }

    const Samples faulty =
        sum(sum(sum(withToneFault(ToneFault::Boomy, clean, kVoiceRate), harsh), sum(thumps, breaths)),
            clicks.front().second);
    double leastDb = 60;
    for (const char* id : {"mouth", "deplosive", "breaths", "tone", "deess", "compress"}) {
        leastDb =
            std::min(leastDb, levelDb(faulty) -
                                  errorDb(stepFilter(id)(scaled(faulty, 0.3)),
                                          stepFilter(id, amplitudeFromDecibels(-30))(scaled(faulty, 0.3))) +
                                  20 * std::log10(0.3));
    }
    figures.emplace_back("Any step: SNR between a voice and the same 30 dB quieter, dB", leastDb);

    const std::string suggested = suggestionsFor(clean);
    if (!suggested.empty()) {
        std::printf("The check-up suggests %s for %s\n", suggested.c_str(), voice.name.c_str());
    }
    figures.emplace_back("The check-up suggests one of these, or `declick`, for a good voice, %",
                         suggested.empty() ? 0 : 100);
    for (const auto& [id, bad] : {std::pair{"deess", sum(clean, harsh)},
                                  {"deplosive", sum(clean, thumps)},
                                  {"mouth", sum(clean, clicks.front().second)},
                                  {"tone", withToneFault(ToneFault::Muffled, clean, kVoiceRate)}}) {
        figures.emplace_back(std::string("The check-up suggests `") + id + "` for its fault, %",
                             suggestionsFor(bad).find(id) != std::string::npos ? 100 : 0);
    }
    return figures;
}

void printVoices(const std::vector<Source>& sources, bool isQuick)
{
    std::vector<Figures> all(sources.size());
    forEachInParallel(sources.size(), {},
                      [&](std::size_t index) { all[index] = figuresOf(Voice(sources[index]), isQuick); });
    std::printf("\n| %zu voices | Median | Mean | Lowest | Highest | Lowest in | Highest in "
                "|\n|---|--:|--:|--:|--:|---|---|\n",
                all.size());
    for (std::size_t row = 0; row < all.front().size(); ++row) {
        std::vector<std::pair<double, std::string>> values;
        double total = 0;
        for (std::size_t voice = 0; voice < all.size(); ++voice) {
            if (const double value = all[voice][row].second; !std::isnan(value)) {
                values.emplace_back(value, nameOf(sources[voice]));
                total += value;
            }
        }
        const double mean = total / static_cast<double>(values.size());
        std::ranges::sort(values);
        std::printf("| %s | %.1f | %.1f | %.1f | %.1f | %s | %s |\n", all.front()[row].first.c_str(),
                    values[values.size() / 2].first, mean, values.front().first, values.back().first,
                    values.front().second.c_str(), values.back().second.c_str());
    }
}

} // namespace
} // namespace sordino::test

int main(int count, char** words)
{
    using namespace sordino::test;
    return runBench([&] {
        std::vector<Source> sources = debianVoices();
        const bool isQuick = count > 1 && std::string_view(words[1]) == "quick";
        std::for_each(words + (isQuick ? 2 : 1), words + count,
                      [&](const char* folder) { sources.push_back({folder}); });
        printVoices(sources, isQuick);
    });
}
