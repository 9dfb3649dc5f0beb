// Records noise from a null sink while other threads keep every core busy, and compares it with what was
// played.
#include "app/gui/models/document.h"
#include "app/gui/workspace.h"
#include "core/document/journal.h"
#include "tests/app/gui/sound_server.h"
#include "tests/app/gui/window_test.h"

#include <QComboBox>
#include <QLabel>
#include <QTest>

#include <thread>

namespace sordino::test {
namespace {

class RecordingBench : protected SoundServer, public Window {};

TEST_F(RecordingBench, TenMinutesUnderLoad)
{
    constexpr int kSeconds = 600;
    const std::string path =
        saveWav(folder / "played.wav", audioOf(kSampleRate, {whiteNoise(0.1, kSeconds + 60, kSampleRate)}),
                SampleFormat::Pcm16);
    plugInMicrophone();
    const Process player({"paplay", "-d", "second", "--latency-msec=2000", path});
    click("record");
    waitUntil([this] { return find<QComboBox>("recordInput").count() > 1; });
    SinkRecorder("second").listenFor(3);

    std::vector<std::jthread> load(2 * std::size_t{std::thread::hardware_concurrency()});
    for (std::jthread& each : load) {
        each = std::jthread([](const std::stop_token& stop) {
            while (!stop.stop_requested()) {
            }
        });
    }
    const auto start = std::chrono::steady_clock::now();
    click("startTake");
    // What a kill would lose at each moment is what has been played, and is not in the file yet.
    double mostUnwritten = 0;
    for (double passed = 0; passed < kSeconds;) {
        QTest::qWait(333);
        passed = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        for (const auto& each : std::filesystem::recursive_directory_iterator(userStateFolder())) {
            if (each.path().extension() == ".au") {
                mostUnwritten =
                    std::max(mostUnwritten, passed - static_cast<double>(each.file_size()) / 3 / kSampleRate);
            }
        }
    }
    click("startTake");
    load.clear();
    waitUntil([this] { return workspace().document.isReady(); });
    const Samples take = samplesOf(workspace().document.audio());
    std::printf("%.1f s recorded, %s. A kill would have lost at most %.2f s.\n",
                workspace().document.audio().seconds(),
                placeOf(take, samplesOf(test::load(path))) >= 0 ? "sample for sample as played"
                                                                : "NOT as played",
                mostUnwritten);
}

} // namespace
} // namespace sordino::test
