#include "app/gui/models/candidates.h"
#include "app/gui/playback/player.h"
#include "core/audio/block.h"
#include "tests/app/gui/sound_server.h"
#include "tests/app/gui/window_test.h"
#include "widgets/panels/level_meter.h"
#include "widgets/timeline/timeline_model.h"

#include <QSemaphore>
#include <QTest>

namespace sordino::test {
namespace {

constexpr int kSinkRate = SoundServer::kSampleRate;

/// The server is there before the window looks for devices.
struct WithSoundServer {
    SoundServer server;
};

/// Silence on a disk that does `onRead` first.
class TroubledBlock final : public Block {
public:
    explicit TroubledBlock(std::function<void()> onRead)
        : Block(1, Frames{20} * kSinkRate), onRead_(std::move(onRead))
    {
    }

    void read(int /*channel*/, Frames /*offset*/, std::span<float> samples) const override
    {
        onRead_();
        std::ranges::fill(samples, 0);
    }

    void read(int /*channel*/, Frames /*offset*/, std::span<double> /*samples*/) const override
    {
        ADD_FAILURE() << "playback reads floats";
    }

private:
    std::function<void()> onRead_;
};

Track troubledTrack(std::function<void()> onRead)
{
    Audio audio(kSinkRate, 1);
    audio.append(std::make_shared<TroubledBlock>(std::move(onRead)));
    return {audio, RangeSet({audio.range()})};
}

/// Stops every thread of this process, as a busy virtual machine does.
void haltFor(const std::string& seconds)
{
    const std::string script = "kill -STOP $PPID; sleep $0; kill -CONT $PPID";
    ASSERT_EQ(Process({"sh", "-c", script, seconds}).wait().exitCode, 0);
}

class Playback : protected WithSoundServer, public Window {
protected:
    /// A second of noise, then a tone in it.
    void openAndDenoise(int sampleRate = kSinkRate)
    {
        original = sum(whiteNoise(0.05, 20, sampleRate),
                       joined({silence(1, sampleRate), tone(440, 0.02, 19, sampleRate)}));
        openThroughDialog(saveWav(input, audioOf(sampleRate, {original})));
        select(0.05, 0.95);
        click("denoise");
        waitUntilIdle();
    }

    /// Lets a key's effect reach the sink, then listens.
    static Samples settled(const SinkRecorder& sink, double seconds = 0.5)
    {
        sink.listenFor(0.5);
        return sink.listenFor(seconds);
    }

    Samples original;
};

TEST_F(Playback, PlaysABAndRemovedOnOnePlayheadWithoutAGap)
{
    openAndDenoise();
    const SinkRecorder sink;
    press(Qt::Key_Space);
    const Samples b = settled(sink, 2);
    press(Qt::Key_A);
    const Samples a = settled(sink, 2);
    press(Qt::Key_R);
    const Samples removed = settled(sink, 1);
    press(Qt::Key_Space);
    EXPECT_EQ(levelDb(settled(sink)), levelDb(silence(0.5, kSinkRate)));

    // Each part is an unbroken copy of its track, and all stand at one distance from the start of the
    // recording.
    const Samples heard = sink.recorded();
    const Frames placeOfB = placeOf(b, samplesOf(candidate().result));
    ASSERT_GE(placeOfB, 0);
    const Frames delay = placeOf(b, heard) - placeOfB;
    EXPECT_EQ(placeOf(a, original), placeOf(a, heard) - delay);
    EXPECT_EQ(placeOf(removed, samplesOf(candidate().removed)), placeOf(removed, heard) - delay);
    EXPECT_LT(levelDb(b), levelDb(a) - 8);
    EXPECT_GT(workspace().timeline.playhead(), placeOf(removed, samplesOf(candidate().removed)));
}

TEST_F(Playback, AClickSeeksAndLoopKeepsToTheSelection)
{
    openAndDenoise();
    const SinkRecorder sink;
    press(Qt::Key_A);
    press(Qt::Key_Space);
    clickAt(pointAt(12));
    EXPECT_GE(secondsAt(placeOf(settled(sink), original)), 12);

    select(5, 5.4);
    press(Qt::Key_L);
    const FrameRange loop = workspace().timeline.selection();
    const Samples heard = settled(sink, 1.3);
    const Samples middle(original.begin() + loop.centre(), original.begin() + loop.centre() + 100);
    const Frames first = placeOf(middle, heard);
    ASSERT_GE(first, 0);
    EXPECT_EQ(placeOf(middle, {heard.begin() + first + 1, heard.end()}) + 1, loop.length());
}

TEST_F(Playback, DigitsSwitchAtTheSameSampleAndEachPlaysWhatItExports)
{
    openAndDenoise();
    pick({"Compare", "Add a method", "Wiener"});
    waitUntilIdle();
    exportTo(folder / "second.wav");
    press(Qt::Key_1);
    exportTo(folder / "first.wav");

    const SinkRecorder sink;
    press(Qt::Key_Space);
    const Samples first = settled(sink);
    press(Qt::Key_2);
    const Samples second = settled(sink);
    const Frames start = placeOf(first, samplesOf(load(folder / "first.wav")));
    ASSERT_GE(start, 0);
    EXPECT_EQ(placeOf(second, samplesOf(load(folder / "second.wav"))) - start,
              placeOf(second, sink.recorded()) - placeOf(first, sink.recorded()));
}

TEST_F(Playback, AControlChangeIsHeardWhilePlaybackGoesOn)
{
    openAndDenoise();
    const SinkRecorder sink;
    press(Qt::Key_Space);
    const Samples before = settled(sink);
    const Frames start = placeOf(before, samplesOf(candidate().result));
    setParameter("reduction", "3");
    waitUntilIdle();
    const Samples after = settled(sink);
    EXPECT_GT(levelDb(after), levelDb(before) + 5);
    EXPECT_EQ(placeOf(after, samplesOf(candidate().result)) - start,
              placeOf(after, sink.recorded()) - placeOf(before, sink.recorded()));
}

TEST_F(Playback, MatchedLoudnessPlaysAAndBEquallyLoud)
{
    openAndDenoise();
    setParameter("reduction", "6");
    waitUntil([&] { return candidate().figures.has_value(); });
    const SinkRecorder sink;
    press(Qt::Key_M);
    press(Qt::Key_Space);
    const double b = levelDb(settled(sink));
    press(Qt::Key_A);
    const double a = levelDb(settled(sink));
    EXPECT_NEAR(a, b, 1);
    press(Qt::Key_M);
    EXPECT_GT(levelDb(settled(sink)), a + 4);
}

TEST_F(Playback, StopsWhenAnotherFileIsOpenedOrTheWindowCloses)
{
    openAndDenoise();
    const SinkRecorder sink;
    press(Qt::Key_Space);
    EXPECT_GT(levelDb(settled(sink)), -60);
    openInstead(saveLongRecording());
    EXPECT_LT(levelDb(settled(sink)), -200);

    press(Qt::CTRL | Qt::Key_K);
    press(Qt::Key_Space);
    waitUntil([&] { return workspace().timeline.playhead() > 0; });
    EXPECT_GT(levelDb(settled(sink)), -60);
    window.reset();
    EXPECT_LT(levelDb(settled(sink)), -200);
}

TEST_F(Playback, ConvertsARateThatDevicesRefuse)
{
    openAndDenoise(4000);
    const SinkRecorder sink;
    clickAt(pointAt(2));
    press(Qt::Key_A);
    press(Qt::Key_Space);
    EXPECT_NEAR(toneLevelDb(settled(sink, 1), 440, kSinkRate), -37, 1);
}

TEST_F(Playback, GoesOnWhenTheChosenDeviceIsUnplugged)
{
    openAndDenoise();
    const SinkRecorder first;
    press(Qt::Key_A);
    pick({"Play", "Output device", "second"});
    {
        const SinkRecorder second("second");
        press(Qt::Key_Space);
        EXPECT_GE(placeOf(settled(second), original), 0);
        EXPECT_LT(levelDb(first.listenFor(0.2)), -200);
    }
    server.unplugSecondSink();
    waitUntil([&] { return !banner().empty(); });
    EXPECT_THAT(banner(), HasSubstr("goes on through first"));
    EXPECT_GE(placeOf(settled(first), original), 0);
}

/// Whether a halt that is longer than the device's buffer goes unheard, a second after one of
/// `earlierSeconds`.
bool bridgesAHaltAfterOneOf(const std::string& earlierSeconds)
{
    const Samples noise = whiteNoise(0.05, 20, kSinkRate);
    const Audio audio = audioOf(kSinkRate, {noise});
    const SinkRecorder sink;
    Player player;
    player.setTrack({audio, RangeSet({audio.range()})});
    player.playFrom(0);
    sink.listenFor(1);
    haltFor(earlierSeconds);
    sink.listenFor(1);

    const Frames start = sink.framesRecorded();
    haltFor("0.12");
    sink.listenFor(1);
    return placeOf(sink.recorded(start), noise) >= 0;
}

TEST_F(Playback, BridgesAHaltOfTheProgramOnceOneHasLeftAGap)
{
    EXPECT_TRUE(bridgesAHaltAfterOneOf("0.3"));
}

TEST_F(Playback, BridgesAHaltOfTheProgramAfterOneTooShortToLeaveAGap)
{
    EXPECT_TRUE(bridgesAHaltAfterOneOf("0.035"));
}

/// Each halt runs the buffer dry, and the stream is closed soon after.
TEST_F(Playback, SurvivesManyHalts)
{
    const Audio audio = audioOf(kSinkRate, {whiteNoise(0.05, 10, kSinkRate)});
    const SinkRecorder sink;
    for (int round = 0; round < 12; ++round) {
        Player player;
        player.setTrack({audio, RangeSet({audio.range()})});
        player.playFrom(0);
        waitUntil([&] { return levelDb(sink.listenFor(0.05)) > -30; });
        haltFor("0.15");
        sink.listenFor(0.1);
        waitUntil([&] { return levelDb(sink.listenFor(0.05)) > -30; });
        EXPECT_TRUE(player.isPlaying());
    }
}

TEST_F(Playback, GoesOnWithoutAGapWhileTheDiskHangs)
{
    original = whiteNoise(0.05, 20, kSinkRate);
    const Audio audio = audioOf(kSinkRate, {original});
    const SinkRecorder sink;
    QSemaphore disk;
    Player player;
    const QSemaphoreReleaser whateverHappens(disk);
    player.setTrack({audio, RangeSet({audio.range()})});
    player.playFrom(0);
    settled(sink);

    player.setTrack(troubledTrack([&disk] {
        disk.acquire();
        disk.release();
    }));
    EXPECT_GE(placeOf(sink.listenFor(1.5), original), 0);
    disk.release();
    EXPECT_LT(levelDb(settled(sink)), -200);
    EXPECT_TRUE(player.isPlaying());
}

TEST_F(Playback, StopsAndSaysSoWhenTheCacheCannotBeRead)
{
    Player player;
    QString trouble;
    QObject::connect(&player, &Player::troubled, &player, [&](const QString& words) { trouble = words; });
    player.setTrack(troubledTrack([] { throw std::runtime_error("the disk is gone"); }));
    player.playFrom(0);
    waitUntil([&] { return !trouble.isEmpty(); });
    EXPECT_THAT(trouble.toStdString(), HasSubstr("could not be read"));
    EXPECT_FALSE(player.isPlaying());
}

TEST_F(Playback, SaysSoWhenTheSoundServerDies)
{
    openAndDenoise();
    const SinkRecorder sink;
    press(Qt::Key_Space);
    settled(sink);
    server.stop();
    waitUntil([&] { return !banner().empty(); });
    EXPECT_THAT(banner(), HasSubstr("device"));
    exportTo(output);
    EXPECT_EQ(load(output).seconds(), 20);
}

TEST_F(Playback, ReturnsWhenTheSoundServerDoes)
{
    openAndDenoise();
    press(Qt::Key_A);
    for (const int millisecondsAway : {4500, 100}) {
        server.stop();
        QTest::qWait(millisecondsAway);
        server.start();
        const SinkRecorder sink;
        // Qt connects again 3 s after it has lost the server.
        QTest::qWait(std::max(3500 - millisecondsAway, 1000));
        press(Qt::Key_Space);
        EXPECT_GE(placeOf(settled(sink), original), 0) << millisecondsAway;
        press(Qt::Key_Space);
    }
}

TEST_F(Window, PlaysThroughASoundServerThatStartsAfterIt)
{
    const Samples noise = whiteNoise(0.05, 20, kSinkRate);
    openThroughDialog(saveWav(input, audioOf(kSinkRate, {noise})));
    press(Qt::Key_Space);
    waitUntil([&] { return !banner().empty(); });
    const SoundServer server;
    const SinkRecorder sink;
    QTest::qWait(1000);
    press(Qt::Key_Space);
    sink.listenFor(0.5);
    EXPECT_GE(placeOf(sink.listenFor(0.5), noise), 0);
}

TEST_F(Playback, TheMeterKeepsTheHighestPeakAsAFigure)
{
    openThroughDialog(saveWav(input, audioOf(kSinkRate, {joined({tone(440, 0.5, 0.3, kSinkRate),
                                                                 tone(440, 0.01, 9, kSinkRate)})})));
    auto& meter = *find<QWidget>("toolBar").findChild<LevelMeter*>();
    press(Qt::Key_Space);
    waitUntil([&] { return workspace().timeline.playhead() > kSinkRate; });
    press(Qt::Key_Space);
    waitUntilSettled();
    EXPECT_EQ(meter.figure(), "−6.0");
    click(meter);
    EXPECT_EQ(meter.figure(), "–");
}

} // namespace
} // namespace sordino::test
