#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "core/document/profile_file.h"
#include "core/io/audio_writer.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/faults.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/scenes.h"
#include "widgets/panels/batch_dialog.h"
#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/ruler.h"
#include "widgets/timeline/timeline_model.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTableWidget>
#include <QTest>

namespace sordino::test {
namespace {

TEST_F(Window, MarkersShowOnTheRulerAndGoIntoAnExportedSelection)
{
    writeAudio({input,
                SampleFormat::Pcm16,
                IfExists::Replace,
                {.markers = {{{16000, 16000}, "<b>Intro"}, {{48000, 64000}, "Take 2"}}}},
               mix.noisy);
    openThroughDialog(input);
    QTest::mouseClick(&find<Ruler>(), Qt::LeftButton, {}, {pointAt(3).x() + 8, 5});
    EXPECT_EQ(workspace().timeline.selection(), (FrameRange{48000, 64000}));
    click("denoise");
    EXPECT_TRUE(workspace().document.regions().empty());

    click("denoiseSelection");
    pick({"File", "Export a part", "The selection…"});
    answerFileDialog(folder / "part.flac");
    waitUntilIdle();
    EXPECT_THAT(banner(),
                HasSubstr("as 16-bit FLAC. The FLAC file has the markers, but not all their lengths"));
    EXPECT_EQ(ffprobe(folder / "part.flac", "chapter=start:chapter_tags=title"), "0\nTake 2\n");
    pick({"File", "Export a part", "What was removed from the selection…"});
    answerFileDialog(output);
    waitUntilIdle();
    EXPECT_LT(largestDifference(sum(samplesOf(load(folder / "part.flac")), samplesOf(load(output))),
                                samplesOf(load(input), {48000, 64000})),
              3.0 / 32768);
}

TEST_F(Window, AVideoIsExportedAsAVideoWithTheTrackThatWasPicked)
{
    ffmpeg({"-f",
            "lavfi",
            "-i",
            "color=size=32x32:duration=6",
            "-f",
            "lavfi",
            "-i",
            "sine=duration=6",
            "-i",
            input,
            "-map",
            "0",
            "-map",
            "1",
            "-map",
            "2",
            "-c:v",
            "mpeg4",
            "-c:a",
            "flac",
            "-metadata:s:a:1",
            "title=Lapel",
            folder / "film.mkv"});
    openThroughDialog(folder / "film.mkv");
    EXPECT_THAT(banner(), HasSubstr("Pick another under File, Sound track"));
    pick({"File", "Sound track", "2: Lapel, mono"});
    waitUntilIdle();
    click("denoise");
    waitUntilIdle();

    pick({"File", "Sound track", "1: mono"});
    find<QMessageBox>().button(QMessageBox::Cancel)->click();
    const QList<QAction*> tracks = workspace().actions.soundTracks->actions();
    EXPECT_FALSE(tracks.at(0)->isChecked());
    EXPECT_TRUE(tracks.at(1)->isChecked());

    exportTo(folder / "clean");
    EXPECT_EQ(ffprobe(folder / "clean.mkv", "stream=codec_type"), "video\naudio\naudio\n");
    EXPECT_GT(snrImprovementDb(mix, loadRecording(folder / "clean.mkv", BlockStore(), {}, {1}).audio,
                               mix.noisy.range()),
              6);
}

class BatchWindow : public Window {
protected:
    void queue(const QStringList& paths, int rows)
    {
        window->openFiles(paths);
        if (auto* const answer = window->findChild<QPushButton*>("asBatch")) {
            click(*answer);
        }
        waitUntil([&] { return find<QTableWidget>("batchQueue").rowCount() == rows; });
    }

    std::string runToItsEnd()
    {
        find<QPushButton>("startBatch").click();
        waitUntil([&] { return !find<QLabel>("batchSummary").text().isEmpty(); });
        return find<QLabel>("batchSummary").text().toStdString();
    }

    std::string outcome(int row) const
    {
        return find<QTableWidget>("batchQueue").item(row, 1)->text().toStdString();
    }
};

TEST_F(BatchWindow, ABadFileStopsNothingAndNamesNeverMeet)
{
    const ScratchFolder other;
    writeBytes(folder / "broken.mp3", "not sound");
    saveWav(other / "take.wav", mix.noisy.slice(mix.during(0, 2)));
    queue({QString::fromStdString(folder.path()), QString::fromStdString(other / "take.wav")}, 3);
    EXPECT_EQ(runToItsEnd(), "Written: 2. Failed: 1.");
    EXPECT_THAT(outcome(0), HasSubstr("is not audio"));
    EXPECT_EQ(outcome(2), "Written as “take-2.wav”.");
    EXPECT_GT(snrImprovementDb(mix, load(folder / "denoised/take.wav"), mix.noisy.range()), 6);
    EXPECT_EQ(load(folder / "denoised/take-2.wav").seconds(), 2);

    EXPECT_EQ(runToItsEnd(), "Written: 0. Failed: 3.");
    EXPECT_THAT(outcome(1), HasSubstr("exists already"));
}

TEST_F(BatchWindow, APresetAndASharedProfileServeEveryFile)
{
    // A profile of next to no noise, so that using it shows.
    saveProfile(folder / "faint.json",
                estimateNoise(audioOf(16000, {whiteNoise(1e-6, 1, 16000)}), {{0, 16000}}).track,
                IfExists::Refuse);
    ASSERT_EQ(Process({SORDINO_CLI, "presets", "--save", "Plain", "--method", "wiener"}).wait().exitCode, 0);
    queue({QString::fromStdString(folder.path())}, 1);
    choose("batchPreset", "Plain");
    choose("batchType", "FLAC");
    choose("batchNoise", "The same for all: a saved profile…");
    answerFileDialog(folder / "faint.json");
    EXPECT_EQ(runToItsEnd(), "Written: 1. Failed: 0.");
    EXPECT_GT(snrDb(samplesOf(load(input)), samplesOf(load(folder / "denoised/take.flac"))), 60);
}

TEST_F(BatchWindow, TheBoxOrThePresetAddsTheRepairsThatEachFileNeeds)
{
    const Samples clipped = withShareClipped(0.02, fiveSentences());
    saveWav(input, audioOf(kSceneRate, {clipped}));
    ASSERT_EQ(Process({SORDINO_CLI, "presets", "--save", "Mending", "--restore"}).wait().exitCode, 0);
    queue({QString::fromStdString(folder.path())}, 1);
    const auto growthOfThePeak = [&] {
        std::filesystem::remove_all(folder / "denoised");
        EXPECT_EQ(runToItsEnd(), "Written: 1. Failed: 0.");
        return std::ranges::max(samplesOf(load(folder / "denoised/take.wav"))) / std::ranges::max(clipped);
    };
    EXPECT_GT(growthOfThePeak(), 1.5);
    find<QCheckBox>("batchRestore").setChecked(false);
    EXPECT_LT(growthOfThePeak(), 1.5);
    choose("batchPreset", "Mending");
    EXPECT_GT(growthOfThePeak(), 1.5);
}

TEST_F(BatchWindow, ADestinationSetsTheTypeAndEachFileGetsItsVerdict)
{
    queue({QString::fromStdString(folder.path())}, 1);
    choose("exportFor", "Podcast");
    EXPECT_EQ(runToItsEnd(), "Written: 1. Failed: 0.");
    EXPECT_THAT(outcome(0), HasSubstr("“take.mp3” passes for Podcast"));
    EXPECT_NEAR(loudnessByFfmpeg(folder / "denoised/take.mp3").lufs, -16, 0.3);
}

TEST_F(BatchWindow, StopLeavesNoUnfinishedFile)
{
    queue({QString::fromStdString(saveLongRecording()), QString::fromStdString(input)}, 2);
    find<QPushButton>("startBatch").click();
    waitUntil([&] { return outcome(0).starts_with("Denoising, 2"); });
    find<QPushButton>("startBatch").click();
    waitUntil([] { return !isWorkingInBackground(); });
    EXPECT_TRUE(std::filesystem::is_empty(folder / "denoised"));
}

TEST_F(Window, ANameWithNoExtensionReplacesAFileOnlyAfterAQuestion)
{
    openThroughDialog(input);
    writeBytes(folder / "mine.wav", "precious");
    for (const auto answer : {QMessageBox::No, QMessageBox::Yes}) {
        pick({"File", "Export…"});
        answerFileDialog(folder / "mine");
        EXPECT_THAT(find<QMessageBox>().text().toStdString(), HasSubstr("“mine.wav” exists already"));
        find<QMessageBox>().button(answer)->click();
        waitUntil([&] { return window->findChild<QMessageBox*>() == nullptr; });
        waitUntilIdle();
        EXPECT_EQ(bytesOf(folder / "mine.wav") == "precious", answer == QMessageBox::No);
    }
}

} // namespace
} // namespace sordino::test
