// Lining up and removing bleed, for talkers who sway, on recorders that drift. With no arguments, one reader
// at four speeds talks in a made room. Otherwise: a folder of voices, and one of rooms' responses.
#include "core/dsp/conform.h"
#include "core/dsp/peak_magnitude.h"
#include "tests/bench/run_bench.h"
#include "tests/support/conversation.h"
#include "tests/support/denoising.h"
#include "tests/support/levels.h"
#include "tests/support/process.h"
#include "tests/support/scenes.h"

#include <nlohmann/json.hpp>

#include <cstdio>
#include <set>

namespace sordino::test {
namespace {

constexpr int kTableRate = 48'000;

std::vector<Samples> soundsIn(const std::filesystem::path& folder)
{
    std::vector<Samples> sounds;
    for (const auto& path :
         std::set<std::filesystem::path>(std::filesystem::directory_iterator(folder), {})) {
        sounds.push_back(samplesOf(conformed(load(path), kTableRate, 1, BlockStore())));
    }
    return sounds;
}

struct Material {
    explicit Material(std::span<char*> folders)
    {
        if (folders.size() < 2) {
            cast = readers(4);
            for (auto& lines : cast) {
                std::ranges::transform(lines, lines.begin(), [](const Samples& each) {
                    return samplesOf(conformed(audioOf(kSceneRate, {each}), kTableRate, 1, BlockStore()));
                });
            }
            return;
        }
        for (std::size_t index = 0; const Samples& line : soundsIn(folders[0])) {
            cast[index++ % cast.size()].push_back(line);
        }
        rooms = soundsIn(folders[1]);
        for (Samples& room : rooms) {
            room.erase(room.begin(),
                       std::ranges::find_if(room, [least = peakMagnitude<float>(room) / 10](float each) {
                           return std::abs(each) > least;
                       }));
            room.resize(kTableRate);
        }
    }

    Cast cast{4};
    std::vector<Samples> rooms{1};
};

struct Table {
    int talkers;
    double bleedDb;
    double minutes;
    double driftPpm;
};

/// Runs the command on one file for each talker. Returns by how many dB the bleed fell.
double measure(const Table& table, const Material& material, unsigned seed)
{
    const Conversation talk(Cast(material.cast.begin(), material.cast.begin() + table.talkers),
                            {kTableRate, 60 * table.minutes, table.bleedDb, 0.3,
                             material.rooms[seed % material.rooms.size()], seed});
    const ScratchFolder folder;
    std::vector<std::string> call{"time",    "-f",      "%M %e",   SORDINO_CLI, "denoise", "--together",
                                  "--stems", "--stage", "debleed", "--json",    "-o",      folder / "stems"};
    const auto lateOf = [&](int index) {
        return index == 0 ? 0 : -table.minutes * 10 * index / (table.talkers - 1);
    };
    const auto driftOf = [&](int index) {
        return index == 0 ? 0 : table.driftPpm * (index % 2 == 0 ? -1 : 1);
    };
    for (int index = 0; index < table.talkers; ++index) {
        const Audio recorded = onAnotherRecorder(audioOf(kTableRate, {talk.heard[index]}), lateOf(index),
                                                 driftOf(index), index % 2 == 0 ? kTableRate : 44'100);
        call.push_back(saveWav(folder / (std::to_string(index) + ".wav"), recorded, SampleFormat::Pcm24));
        call.insert(call.end(), {"--microphone", std::to_string(index) + ":level_db=0"});
    }
    const Outcome outcome = Process(call).wait();
    if (outcome.exitCode != 0) {
        throw std::runtime_error(outcome.err);
    }
    const auto placed = nlohmann::json::parse(outcome.out)["files"][0]["microphones"];

    double worstEndMs = 0;
    double worstLossDb = 0;
    double meanDropDb = 0;
    const double lead = placed.back()["offset"];
    for (int index = 0; index < table.talkers; ++index) {
        // The talker alone, moved as their file was, so that what is left over is only bleed and damage.
        const double stretch = 1 + placed[index]["drift_ppm"].get<double>() * 1e-6;
        const Frames start = framesIn(placed[index]["offset"], kTableRate) - framesIn(lead, kTableRate);
        const auto likeTheFile = [&](const Samples& samples) {
            const Audio recorded = onAnotherRecorder(audioOf(kTableRate, {samples}), lateOf(index),
                                                     driftOf(index), index % 2 == 0 ? kTableRate : 44'100);
            return samplesOf(stretched(recorded, kTableRate, stretch, BlockStore()));
        };
        const Samples own = likeTheFile(sum(talk.own[index], talk.hissOf(index)));
        const Samples result = samplesOf(load(folder / ("stems/" + std::to_string(index) + ".wav")),
                                         {start, start + std::ssize(own)});
        meanDropDb += (snrDb(own, result) - snrDb(own, likeTheFile(talk.heard[index]))) / table.talkers;
        worstLossDb = std::max(worstLossDb, -keptLevelDb(own, result));
        const double end = placed[index]["offset"].get<double>() + secondsIn(std::ssize(own), kTableRate);
        worstEndMs = std::max(worstEndMs, 1000 * std::abs(end - 60 * table.minutes));
    }
    std::size_t digits = 0;
    const std::string used = outcome.err.substr(outcome.err.rfind('\n', outcome.err.size() - 2) + 1);
    const double kilobytes = std::stod(used, &digits);
    std::printf("| %d | %.0f | %.0f | %.0f | %.1f | %.2f | %.2f | %.0f | %.0f |\n", table.talkers,
                table.bleedDb, table.minutes, table.driftPpm, meanDropDb, worstLossDb, worstEndMs,
                kilobytes / 1024, std::stod(used.substr(digits)));
    std::fflush(stdout);
    return meanDropDb;
}

} // namespace
} // namespace sordino::test

int main(int argc, char** argv)
{
    using namespace sordino::test;
    return runBench([&] {
        const Material material(std::span(argv, argc).subspan(1));
        std::puts("| talkers | bleed, dB | minutes | drift, ppm | bleed falls by, dB | worst loss, dB | "
                  "worst end, ms | MB | s |\n|---|---|---|---|---|---|---|---|---|");
        const std::vector<Table> tables{{2, -8, 2, 200},  {2, -16, 2, 50},  {2, -25, 2, 120},
                                        {3, -8, 3, 20},   {3, -20, 3, 200}, {4, -12, 4, 80},
                                        {4, -25, 4, 150}, {4, -15, 60, 200}};
        double total = 0;
        for (unsigned seed = 0; const Table& table : tables) {
            total += measure(table, material, ++seed);
        }
        std::printf("\nOn average the bleed falls by %.1f dB.\n", total / static_cast<double>(tables.size()));
    });
}
