#include "tests/app/gui/sound_server.h"

#include "tests/app/gui/desktop.h"
#include "tests/app/gui/window_test.h"

#include <cstring>

namespace sordino::test {

void SoundServer::start()
{
    startDesktop();
    const auto sink = [](const std::string& name) {
        return "module-null-sink format=float32le rate=48000 sink_name=" + name +
               " sink_properties=device.description=" + name;
    };
    std::filesystem::remove(soundSocket());
    server_.emplace(std::vector<std::string>{"pulseaudio", "-n", "--exit-idle-time=-1", "--use-pid-file=no",
                                             "-L", sink("first"), "-L", sink("second"), "-L",
                                             "module-native-protocol-unix auth-anonymous=1 socket=" +
                                                 soundSocket().string()});
    waitUntil([] { return Process({"pactl", "set-default-sink", "first"}).wait().exitCode == 0; });
}

void SoundServer::unplugSecondSink() const
{
    // Modules are numbered in the order in which they were loaded.
    EXPECT_TRUE(server_ && Process({"pactl", "unload-module", "1"}).wait().exitCode == 0);
}

void SoundServer::plugInMicrophone()
{
    // Qt does not list a sink's own monitor.
    const Outcome loaded =
        Process({"pactl", "load-module", "module-remap-source", "master=second.monitor",
                 "source_name=microphone", "source_properties=device.description=microphone"})
            .wait();
    microphoneModule_ = std::to_string(std::stoi(loaded.out));
}

void SoundServer::unplugMicrophone() const
{
    EXPECT_EQ(Process({"pactl", "unload-module", microphoneModule_}).wait().exitCode, 0);
}

SinkRecorder::SinkRecorder(const std::string& sink)
    : recorder_({"parec", "-d", sink + ".monitor", "--latency-msec=10", "--format=float32le", "--rate=48000",
                 "--channels=1", "--channel-map=front-left", "--no-remix"})
{
    // An idle null sink takes up to two seconds to come round to a short latency.
    listenFor(0.2);
}

Samples SinkRecorder::recorded(Frames from) const
{
    const std::string bytes = recorder_.output().substr(from * sizeof(float));
    Samples samples(bytes.size() / sizeof(float));
    std::memcpy(samples.data(), bytes.data(), samples.size() * sizeof(float));
    return samples;
}

Frames SinkRecorder::framesRecorded() const
{
    return static_cast<Frames>(recorder_.outputSize() / sizeof(float));
}

Samples SinkRecorder::listenFor(double seconds) const
{
    const Frames start = framesRecorded();
    const Frames end = start + framesIn(seconds, SoundServer::kSampleRate);
    waitUntil([&] { return framesRecorded() >= end; });
    Samples part = recorded(start);
    part.resize(end - start);
    return part;
}

Frames placeOf(const Samples& part, const Samples& whole)
{
    const auto same = [](float a, float b) { return std::abs(a - b) < 1e-6F; };
    const auto found = std::search(whole.begin(), whole.end(), part.begin(), part.end(), same);
    return found != whole.end() ? found - whole.begin() : -1;
}

RangeSet gapsIn(const Samples& heard, const Samples& source)
{
    constexpr Frames kBlock = SoundServer::kSampleRate / 100;
    RangeSet gaps;
    Frames expected = -1;
    for (auto at = heard.begin(); heard.end() - at >= kBlock; at += kBlock) {
        const Samples block(at, at + kBlock);
        if (expected < 0 || expected + kBlock > std::ssize(source) ||
            !std::equal(block.begin(), block.end(), source.begin() + expected)) {
            expected = placeOf(block, source);
            if (at != heard.begin()) {
                gaps.add(FrameRange{0, kBlock}.shifted(at - heard.begin()));
            }
        }
        expected += expected < 0 ? 0 : kBlock;
    }
    return gaps;
}

} // namespace sordino::test
