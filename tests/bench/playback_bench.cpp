// Whether ten minutes play from the disk cache without a gap, while every core and the disk are kept busy.

#include "app/gui/playback/player.h"
#include "core/audio/block_store.h"
#include "tests/app/gui/sound_server.h"
#include "tests/app/gui/window_test.h"

#include <iostream>
#include <list>
#include <thread>

namespace sordino::test {
namespace {

constexpr int kRate = SoundServer::kSampleRate;
constexpr int kMinutes = 10;

/// Stereo noise of which nothing is held in the program's memory.
Audio spilledNoise(const std::filesystem::path& folder)
{
    const BlockStore store(folder, 0);
    Audio audio(kRate, 2);
    for (unsigned second = 0; second < 60 * (kMinutes + 1); ++second) {
        const Samples noise = whiteNoise(0.1, 1, kRate, second);
        audio.append(store.keep(audioOf(kRate, {noise, noise}).read({0, kRate})));
    }
    return audio;
}

/// Other programs: one that computes for each core, and one that writes to the disk. They end with the list.
std::list<Process> startLoad(const std::filesystem::path& folder)
{
    std::list<Process> load;
    for (unsigned core = 0; core < std::thread::hardware_concurrency(); ++core) {
        load.emplace_back(std::vector<std::string>{"sha256sum", "/dev/zero"});
    }
    // Each round also drops the recording from the system's page cache, so that playback reads the disk
    // itself.
    const std::string script = R"(
        while dd if=/dev/zero of="$1/load" bs=4M count=64 conv=fsync status=none; do
            for file in /proc/$PPID/fd/*; do
                case $(readlink "$file") in "$1"/*) sync "$file"; dd if="$file" iflag=nocache count=0 status=none;; esac
            done
        done)";
    load.emplace_back(std::vector<std::string>{"sh", "-c", script, "sh", folder.string()});
    return load;
}

/// The longest that a thread which only sleeps is kept waiting. A virtual machine halts whole at times, and
/// no player can bridge a halt that is longer than the device's buffer.
std::chrono::milliseconds longestStallUntil(const std::stop_token& stop)
{
    using namespace std::chrono;
    milliseconds longest{};
    while (!stop.stop_requested()) {
        const auto before = steady_clock::now();
        std::this_thread::sleep_for(1ms);
        longest = std::max(longest, duration_cast<milliseconds>(steady_clock::now() - before));
    }
    return longest;
}

TEST(PlaybackBench, TenMinutesUnderLoad)
{
    const ScratchFolder folder;
    // The recorder and the sound server must not wait for the busy disk.
    qputenv("TMPDIR", "/dev/shm");
    const SoundServer server;
    const std::filesystem::path cache = folder / "cache";
    const Audio audio = spilledNoise(cache);
    const SinkRecorder sink;
    Player player;
    player.setTrack({audio, RangeSet({audio.range()})});
    player.playFrom(0);
    sink.listenFor(1);

    const Frames start = sink.framesRecorded();
    std::chrono::milliseconds stall{};
    {
        const std::jthread sleeper(
            [&stall](const std::stop_token& stop) { stall = longestStallUntil(stop); });
        const std::list<Process> load = startLoad(cache);
        for (int minute = 1; minute <= kMinutes; ++minute) {
            waitUntil([&] { return sink.framesRecorded() > start + Frames{60} * minute * kRate; });
        }
    }
    const Samples heard = sink.recorded(start);
    EXPECT_TRUE(std::filesystem::exists(cache / "load"));
    const RangeSet gaps = gapsIn(heard, samplesOf(audio));
    std::cout << "Gaps in " << kMinutes << " minutes of playback: " << gaps.ranges().size() << '\n';
    for (const FrameRange gap : gaps.ranges()) {
        std::cout << "  " << gap.length() * 1000 / kRate << " ms at " << gap.start / kRate << " s\n";
    }
    std::cout << "Longest stall of an idle thread: " << stall.count() << " ms" << std::endl;
}

} // namespace
} // namespace sordino::test
