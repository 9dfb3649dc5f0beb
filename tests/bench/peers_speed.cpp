// Time and peak memory of whole processes: every method, FFmpeg, SoX and a plain copy.
// Usage: bench-peers [METHOD...]

#include "tests/bench/peers.h"
#include "tests/bench/run_bench.h"
#include "tests/bench/unheard_recordings.h"
#include "tests/support/faults.h"
#include "tests/support/ffmpeg.h"

#include <sched.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <map>
#include <thread>

namespace sordino::test {
namespace {

constexpr std::array kUsualMinutes{5, 10, 30};
/// A tenth of the longest usual length, and ten times that.
constexpr int kShortMinutes = 3;
constexpr int kLongMinutes = 300;

struct Cost {
    double seconds = std::numeric_limits<double>::infinity();
    double megabytes = 0;
};

Mix inPinkNoise(const std::vector<Samples>& stereo)
{
    std::vector<Samples> noise;
    for (const unsigned seed : {1, 2}) {
        noise.push_back(
            pinkNoise(0.01, secondsIn(std::ssize(stereo[0]), kUnheardRate) + 1, kUnheardRate, seed));
        noise.back().resize(stereo[0].size());
    }
    return {kUnheardRate, stereo, noise};
}

/// Talk in noise with one fault, under the id of the step that mends it.
std::map<std::string, Audio> faultyVersionsOf(const Samples& speech)
{
    const double seconds = secondsIn(std::ssize(speech), kUnheardRate);
    const Samples hummed = sum(speech, mainsHum(50.05, 0.005, seconds, kUnheardRate));
    const Samples clicked = sum(speech, clickTrain(ClickKind::Burst, 4, 0.05, seconds, kUnheardRate));
    const Audio noisy = inPinkNoise({speech, speech}).noisy;
    std::vector<FrameRange> holes = holesInLoudParts(speech, 0.02, kUnheardRate);
    std::erase_if(holes, [](FrameRange hole) { return hole.start / kUnheardRate % 5 != 2; });
    return {{"dehum", inPinkNoise({hummed, hummed}).noisy},
            {"declick", inPinkNoise({clicked, clicked}).noisy},
            {"heal", audioOf(kUnheardRate, {withHoles(samplesOf(noisy, 0), holes),
                                            withHoles(samplesOf(noisy, 1), holes)})}};
}

/// Stereo files of speech and music in noise, together and apart, and of that noise alone.
class Inputs {
public:
    Inputs()
    {
        Samples speech = silence(1, kUnheardRate);
        for (const Audio& line : unheardSpeech()) {
            speech = joined({speech, withRms(samplesOf(line), 0.05), silence(0.5, kUnheardRate)});
        }
        std::vector<Samples> music(2);
        for (const Audio& piece : unheardMusic()) {
            for (const int channel : {0, 1}) {
                music[channel] = joined({music[channel], withRms(samplesOf(piece, channel), 0.05)});
            }
        }
        const Mix mix = inPinkNoise({joined({speech, music[0]}), joined({speech, music[1]})});
        saveWav(folder_ / "noisy.wav", mix.noisy, SampleFormat::Pcm16);
        saveWav(folder_ / "noise.wav", mix.noise, SampleFormat::Pcm16);
        saveWav(folder_ / "speech.wav", inPinkNoise({speech, speech}).noisy, SampleFormat::Pcm16);
        saveWav(folder_ / "music.wav", inPinkNoise(music).noisy, SampleFormat::Pcm16);
        for (const auto& [repair, audio] : faultyVersionsOf(speech)) {
            saveWav(folder_ / (repair + ".wav"), audio, SampleFormat::Pcm16);
        }
        outputOf(soxProfile(folder_ / "noisy.wav", profile()));
    }

    std::string noisy(int minutes) const { return repeated("noisy.wav", minutes); }
    std::string only(const std::string& sound, int minutes) const
    {
        return repeated(sound + ".wav", minutes);
    }
    std::string noise(int minutes) const { return repeated("noise.wav", minutes); }
    std::string profile() const { return folder_ / "profile"; }
    std::string output(const std::string& extension = "wav") const
    {
        return folder_ / ("output." + extension);
    }

    /// The quickest of up to five runs, as many as start within `seconds`.
    Cost costOf(const Command& command, double seconds = 4) const
    {
        // A child of this process would inherit its peak memory, but a child of `time` does not.
        Command timed{"time", "--format=%M", "--output=" + folder_ / "kilobytes"};
        timed.insert(timed.end(), command.begin(), command.end());
        Cost cost;
        double spent = 0;
        for (int run = 0; run < 5 && spent < seconds; ++run) {
            std::filesystem::remove(output());
            sync();
            const auto start = std::chrono::steady_clock::now();
            if (const Outcome outcome = Process(timed).wait(); outcome.exitCode != 0) {
                throw std::runtime_error(command.front() + ": " + outcome.err);
            }
            const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
            spent += took.count();
            cost = {std::min(cost.seconds, took.count()),
                    std::max(cost.megabytes, std::stod(bytesOf(folder_ / "kilobytes")) / 1024)};
        }
        return cost;
    }

    Cost costOf(const Stage& method, int minutes, int threads = 0) const
    {
        Command options{"--method", std::string(method.id)};
        if (threads > 0) {
            options.insert(options.end(), {"--threads", std::to_string(threads)});
        }
        if (method.needsReference()) {
            options.insert(options.end(), {"--reference", noise(minutes)});
        }
        return costOf(sordinoDenoise(noisy(minutes), output(), options));
    }

private:
    std::string repeated(const std::string& name, int minutes) const
    {
        std::string path = folder_ / (std::to_string(minutes) + "-" + name);
        if (!std::filesystem::exists(path)) {
            ffmpeg({"-stream_loop", "-1", "-i", folder_ / name, "-t", std::to_string(60 * minutes), "-c",
                    "copy", path});
        }
        return path;
    }

    ScratchFolder folder_;
};

using Costs = std::map<int, Cost>;

Costs atUsualLengths(const std::function<Cost(int minutes)>& measure)
{
    Costs costs;
    for (const int minutes : kUsualMinutes) {
        costs[minutes] = measure(minutes);
    }
    return costs;
}

double totalSeconds(const Costs& costs)
{
    double total = 0;
    for (const auto& [minutes, cost] : costs) {
        total += cost.seconds;
    }
    return total;
}

class SpeedTable {
public:
    explicit SpeedTable(const Inputs& inputs)
        : afftdn_(atUsualLengths([&](int minutes) {
              return inputs.costOf(ffmpegFilter("afftdn", inputs.noisy(minutes), inputs.output()));
          })),
          sox_(atUsualLengths([&](int minutes) {
              return inputs.costOf(
                  soxNoisered(inputs.noisy(minutes), inputs.profile(), "0.21", inputs.output()));
          })),
          copy_(atUsualLengths([&](int minutes) {
              return inputs.costOf({"sndfile-convert", inputs.noisy(minutes), inputs.output()});
          }))
    {
        std::printf(
            "| Program | Threads | 5 min, s | 10 min, s | 30 min, s | MB | × afftdn | × SoX | × copy | "
            "× one thread |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n");
        print("FFmpeg `afftdn`", "", afftdn_);
        print("SoX `noisered`", "", sox_);
        print("libsndfile copy", "", copy_);
    }

    void print(const std::string& name, const std::string& threads, const Costs& costs,
               const Costs& oneThread = {}) const
    {
        std::printf("| %s | %s |", name.c_str(), threads.c_str());
        double megabytes = 0;
        for (const auto& [minutes, cost] : costs) {
            std::printf(" %.2f |", cost.seconds);
            megabytes = std::max(megabytes, cost.megabytes);
        }
        std::printf(" %.0f |", megabytes);
        for (const Costs* other : {&afftdn_, &sox_, &copy_, &oneThread}) {
            std::printf(other->empty() ? " |" : " %.2f |", totalSeconds(*other) / totalSeconds(costs));
        }
        std::printf("\n");
        std::fflush(stdout);
    }

private:
    Costs afftdn_;
    Costs sox_;
    Costs copy_;
};

void printGrowth(const Inputs& inputs, const Stage& method)
{
    const Cost shortest = inputs.costOf(method, kShortMinutes);
    const Cost middle = inputs.costOf(method, kUsualMinutes.back());
    const Cost longest = inputs.costOf(method, kLongMinutes);
    std::printf("| `%s` | %.2f | %.2f | %.1f | %.1f | %.1f | %.0f |\n", std::string(method.id).c_str(),
                shortest.seconds, middle.seconds, longest.seconds, middle.seconds / shortest.seconds,
                longest.seconds / middle.seconds, longest.megabytes);
    std::fflush(stdout);
}

Command onOneCore(const Command& command)
{
    Command pinned{"taskset", "--cpu-list", std::to_string(sched_getcpu())};
    pinned.insert(pinned.end(), command.begin(), command.end());
    return pinned;
}

/// Auto has another model for talk than for music.
void printAutoBySound(const Inputs& inputs)
{
    constexpr int kMinutes = 10;
    constexpr double kSecondsOfRuns = 15;
    std::printf("| 10 min of | Cores | afftdn, s | `auto`, s | × afftdn | MB |\n|---|--:|--:|--:|--:|--:|\n");
    for (const char* const sound : {"speech", "music"}) {
        const std::string input = inputs.only(sound, kMinutes);
        const Command afftdn = ffmpegFilter("afftdn", input, inputs.output());
        const Command ours = sordinoDenoise(input, inputs.output(), {});
        const auto print = [&](const char* cores, const Command& peer, const Command& sordino) {
            const Cost theirs = inputs.costOf(peer, kSecondsOfRuns);
            const Cost own = inputs.costOf(sordino, kSecondsOfRuns);
            std::printf("| %s | %s | %.2f | %.2f | %.2f | %.0f |\n", sound, cores, theirs.seconds,
                        own.seconds, theirs.seconds / own.seconds, own.megabytes);
        };
        print("all", afftdn, ours);
        print("1", onOneCore(afftdn), onOneCore(ours));
    }
    const Cost podcast =
        inputs.costOf(sordinoDenoise(inputs.noisy(kLongMinutes), inputs.output(), {"--preset", "Podcast"}));
    std::printf("\nFive hours through the Podcast preset: %.0f s, %.0f MB\n\n", podcast.seconds,
                podcast.megabytes);
    std::fflush(stdout);
}

/// The two take turns, so that the machine's changes of speed fall on both.
void printAgainst(const Inputs& inputs, const std::string& name, const Command& plain, const Command& other)
{
    constexpr int kTurns = 5;
    constexpr double kOneRun = 1e-3;
    Cost first;
    Cost second;
    for (int turn = 0; turn < kTurns; ++turn) {
        first = std::ranges::min(first, inputs.costOf(plain, kOneRun), {}, &Cost::seconds);
        second = std::ranges::min(second, inputs.costOf(other, kOneRun), {}, &Cost::seconds);
    }
    std::printf("| %s | %.2f | %.2f | %.2f | %.0f |\n", name.c_str(), first.seconds, second.seconds,
                second.seconds / first.seconds, second.megabytes);
    std::fflush(stdout);
}

/// What the Denoise button and a lossy export add to `auto` into a WAV.
void printAdditionsToAuto(const Inputs& inputs)
{
    constexpr int kMinutes = 10;
    std::printf("| 10 min of talk | `auto`, s | With it, s | Ratio | MB |\n|---|--:|--:|--:|--:|\n");
    for (const std::string repair : {"dehum", "declick", "heal"}) {
        const std::string input = inputs.only(repair, kMinutes);
        const Command restoring = sordinoDenoise(input, inputs.output(), {"--restore", "--json"});
        if (outputOf(restoring).find('"' + repair + '"') == std::string::npos) {
            throw std::runtime_error("--restore did not add " + repair);
        }
        printAgainst(inputs, "`--restore`, which adds " + repair, sordinoDenoise(input, inputs.output(), {}),
                     restoring);
    }
    const std::string input = inputs.only("speech", kMinutes);
    for (const std::string extension : {"mp3", "m4a"}) {
        printAgainst(inputs, "into " + extension, sordinoDenoise(input, inputs.output(), {}),
                     sordinoDenoise(input, inputs.output(extension), {}));
    }
    // No export can be quicker than its codec.
    outputOf(sordinoDenoise(input, inputs.output("flac"), {}));
    const auto codingSeconds = [&](const std::string& extension, const Command& options) {
        Command command{"ffmpeg", "-nostdin", "-v", "error", "-y", "-i", inputs.output("flac")};
        command.insert(command.end(), options.begin(), options.end());
        command.push_back(inputs.output(extension));
        return inputs.costOf(command).seconds;
    };
    std::printf("\nFFmpeg codes that result in %.2f s as MP3, and in %.2f s as AAC.\n\n",
                codingSeconds("mp3", {"-q:a", "1"}), codingSeconds("m4a", {"-b:a", "224k"}));
}

void printSpeeds(const std::vector<const Stage*>& methods)
{
    const Inputs inputs;
    if (std::ranges::count(methods, "auto", &Stage::id) > 0) {
        printAdditionsToAuto(inputs);
        printAutoBySound(inputs);
    }
    const SpeedTable table(inputs);
    for (const Stage* method : methods) {
        const std::string name = "`" + std::string(method->id) + "`";
        const Costs one = atUsualLengths([&](int minutes) { return inputs.costOf(*method, minutes, 1); });
        table.print(name, "1", one);
        table.print(name, std::to_string(std::thread::hardware_concurrency()),
                    atUsualLengths([&](int minutes) { return inputs.costOf(*method, minutes); }), one);
    }
    std::printf("\n| Method | 3 min, s | 30 min, s | 5 h, s | 30 min over 3 | 5 h over 30 min | MB, 5 h |\n"
                "|---|--:|--:|--:|--:|--:|--:|\n");
    for (const Stage* method : methods) {
        if (method->id == "auto" || method->id == "tracking" || method->id == "wiener") {
            printGrowth(inputs, *method);
        }
    }
}

} // namespace
} // namespace sordino::test

int main(int argc, char** argv)
{
    return sordino::test::runBench(
        [&] { sordino::test::printSpeeds(sordino::test::methodsNamedIn(std::span(argv, argc).subspan(1))); });
}
