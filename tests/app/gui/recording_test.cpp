#include "app/gui/actions.h"
#include "app/gui/models/document.h"
#include "app/gui/models/work.h"
#include "app/gui/workspace.h"
#include "core/document/journal.h"
#include "tests/app/gui/sound_server.h"
#include "tests/app/gui/window_test.h"
#include "widgets/timeline/timeline_model.h"

#include <QComboBox>
#include <QLabel>

#include <sys/resource.h>

#include <csignal>

namespace sordino::test {
namespace {

class Recorder : protected SoundServer, public Window {
protected:
    /// The noise is on the grid of 16 bits, so that a take can hold it exactly.
    Recorder()
        : played(samplesOf(
              load(saveWav(folder / "played.wav", audioOf(kSampleRate, {whiteNoise(0.1, 30, kSampleRate)}),
                           SampleFormat::Pcm16))))
    {
        plugInMicrophone();
        player.emplace(
            std::vector<std::string>{"paplay", "-d", "second", "--latency-msec=300", folder / "played.wav"});
        click("record");
        waitUntil([this] { return find<QComboBox>("recordInput").count() > 1; });
        SinkRecorder("second").listenFor(0.5);
    }

    void startAndWait(const QString& clock = "0:01") const
    {
        click("startTake");
        waitUntil([&] { return find<QLabel>("recordClock").text() == clock; });
    }

    void waitForTake() const
    {
        waitUntil([this] { return workspace().actions.startTake->iconText() == "Record"; });
        waitUntilSettled();
    }

    void recordASecond() const
    {
        startAndWait();
        click("startTake");
        waitForTake();
    }

    const Document& document() const { return workspace().document; }

    Samples played;
    std::optional<Process> player;
};

TEST_F(Recorder, MakesANewRecordingOfEverySampleThatCameAndItSurvivesACrash)
{
    recordASecond();
    ASSERT_GT(document().audio().seconds(), 0.5);
    const Samples take = samplesOf(document().audio());
    EXPECT_GE(placeOf(take, played), 0);
    EXPECT_TRUE(workspace().work.isUnsaved());
    EXPECT_FALSE(find<QLabel>("recordClipped").isVisible());

    restart();
    waitUntilSettled();
    click("recover");
    waitUntil([this] { return document().isReady(); });
    EXPECT_EQ(samplesOf(document().audio()), take);
    EXPECT_FALSE(find<QWidget>("recoveryBar").isVisible());
}

TEST_F(Recorder, AddsAtTheEndOrOverTheSelectionAndThatCanBeUndone)
{
    openThroughDialog(input);
    const Audio before = document().audio();
    recordASecond();
    EXPECT_GT(document().audio().seconds(), before.seconds() + 0.5);
    EXPECT_EQ(document().audio().slice(before.range()), before);
    press(Qt::CTRL | Qt::Key_Z);

    select(2, 5);
    const FrameRange replaced = workspace().timeline.selection();
    recordASecond();
    const Audio after = document().audio();
    EXPECT_EQ(after.slice({0, replaced.start}), before.slice({0, replaced.start}));
    EXPECT_EQ(after.slice({after.frames() - before.frames() + replaced.end, after.frames()}),
              before.slice({replaced.end, before.frames()}));
    EXPECT_NE(after.frames(), before.frames());
    EXPECT_THAT(workspace().actions.undo->text().toStdString(), HasSubstr("record"));
    press(Qt::CTRL | Qt::Key_Z);
    EXPECT_EQ(document().audio(), before);
}

TEST_F(Recorder, ANewRecordingReplacesTheOpenOneOnlyIfThereIsAnInput)
{
    openThroughDialog(input);
    find<QComboBox>("recordPlace").setCurrentIndex(0);
    recordASecond();
    EXPECT_GE(placeOf(samplesOf(document().audio()), played), 0);

    restart();
    openThroughDialog(input);
    const Audio before = document().audio();
    stop();
    click("record");
    waitUntil([this] { return find<QComboBox>("recordInput").currentText() == "No input"; });
    find<QComboBox>("recordPlace").setCurrentIndex(0);
    click("startTake");
    waitUntil([this] { return banner().find("no input") != std::string::npos; });
    EXPECT_EQ(document().audio(), before);
}

TEST_F(Recorder, KeepsWhatCameBeforeTheInputWasUnplugged)
{
    startAndWait();
    unplugMicrophone();
    waitForTake();
    EXPECT_THAT(banner(), HasSubstr("The input is gone"));
    EXPECT_GE(placeOf(samplesOf(document().audio(), {0, kSampleRate / 2}), played), 0);
}

TEST_F(Recorder, KeepsWhatCameBeforeTheDiskWasFull)
{
    player.reset();
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{100'000, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    click("startTake");
    waitForTake();
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_EQ(document().audio().frames(), (100'000 - 32) / 3);
    EXPECT_THAT(banner(), HasSubstr("File too large"));
}

TEST_F(Recorder, OffersBackATakeThatWasUnderWayAndShowsClipping)
{
    startAndWait();
    const Process loud({"paplay", "-d", "second",
                        saveWav(folder / "loud.wav", audioOf(kSampleRate, {Samples(kSampleRate, 1)}))});
    waitUntil([this] { return find<QLabel>("recordClipped").isVisible(); });
    restart();
    waitUntilSettled();
    click("recover");
    waitUntil([this] { return document().isReady(); });
    EXPECT_GE(placeOf(samplesOf(document().audio(), {0, kSampleRate / 3}), played), 0);
}

} // namespace
} // namespace sordino::test
