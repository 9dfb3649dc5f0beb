#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/faults.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/scenes.h"
#include "widgets/panels/marker_list.h"
#include "widgets/panels/tag_dialog.h"
#include "widgets/timeline/ruler.h"
#include "widgets/timeline/time_axis.h"
#include "widgets/timeline/timeline_model.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>
#include <QTest>

namespace sordino::test {
namespace {

class Finishing : public Window {
protected:
    const std::vector<Marker>& markers() const { return workspace().document.revision()->metadata.markers; }
    std::string textOf(const QString& label) const { return find<QLabel>(label).text().toStdString(); }

    void openTalk(double pauseSeconds) const
    {
        const Samples talk = joined({sentence(0), silence(pauseSeconds, kSceneRate), sentence(1),
                                     silence(1, kSceneRate), sentence(2)});
        openThroughDialog(saveWav(input, inFaintHiss(talk).noisy));
    }

    void openExportDialog() const
    {
        click("exportAudio");
        waitUntil([] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()) != nullptr; });
    }

    /// With the name that it suggests.
    void confirmExportDialog() const
    {
        QTest::keyClick(&find<QLineEdit>("fileNameEdit"), Qt::Key_Return);
        waitUntil([] { return QApplication::activeModalWidget() == nullptr; });
        waitUntilSettled();
    }

    /// Into the marker's name that is being edited.
    void typeName(const QString& name) const
    {
        const auto editor = [this] {
            return find<QTableWidget>("markerTable")
                .indexWidget(find<QTableWidget>("markerTable").currentIndex());
        };
        waitUntil([&] { return editor() != nullptr; });
        const QPointer<QWidget> open = editor();
        QTest::keyClicks(open, name);
        QTest::keyClick(open, Qt::Key_Return);
        waitUntil([&] { return open.isNull() || editor() != open; });
    }
};

TEST_F(Finishing, ARawChapterBecomesAPassingAudiobookAndTheChoiceIsRemembered)
{
    openTalk(1);
    click("denoise");
    waitUntilSettled();
    EXPECT_THAT(textOf("levels"), testing::ContainsRegex("B: −2[0-9.]+ LUFS.*noise floor −[67]"));
    openExportDialog();
    choose("exportFor", "Audiobook (ACX)");
    EXPECT_EQ(textOf("exportAs"), "MP3, 192 kbit/s constant, 44.1 kHz, mono");
    EXPECT_THAT(textOf("exportLevels"), HasSubstr("RMS −20.5\u00a0dB: ok"));
    confirmExportDialog();
    EXPECT_THAT(banner(), HasSubstr("“take-denoised.mp3” passes for Audiobook (ACX)"));
    EXPECT_NEAR(levelDb(samplesOf(load(folder / "take-denoised.mp3"))), -20.5, 0.3);

    restart();
    openThroughDialog(input);
    openExportDialog();
    EXPECT_EQ(find<QComboBox>("exportFor").currentText(), "Audiobook (ACX)");
    choose("exportFor", "Like the source");
    confirmExportDialog();
    EXPECT_TRUE(samplesOf(load(folder / "take-denoised.wav")) == samplesOf(load(input)));
}

TEST_F(Finishing, ARecordSideBecomesNamedTracks)
{
    const Samples clean =
        joined({pluckedMelody(0.1, 25, 16000), silence(3, 16000), randomTones(0.3, 0.1, 25, 16000)});
    openThroughDialog(
        saveWav(input, audioOf(16000, {sum(clean, pinkNoise(0.002, 53, 16000))}), SampleFormat::Pcm16));
    pick({"Edit", "Markers", "Find and mark the tracks"});
    waitUntilIdle();
    typeName("Overture");
    typeName("Finale");
    find<MarkerList>().close();
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));

    openExportDialog();
    choose("exportWhat", "One file for each marker");
    click(find<QPushButton>("exportTags"));
    QTest::keyClicks(&find<QLineEdit>("tag-album"), "Side A");
    QTest::keyClick(&find<TagDialog>(), Qt::Key_Return);
    answerFileDialog(folder / "side.flac");
    waitUntilIdle();
    EXPECT_TRUE(joined({samplesOf(load(folder / "side/01 Overture.flac")),
                        samplesOf(load(folder / "side/02 Finale.flac"))}) == samplesOf(load(input)));
    EXPECT_EQ(ffprobe(folder / "side/02 Finale.flac", "format_tags=album"), "Side A\n");
}

TEST_F(Finishing, MarkersAreAddedDraggedDeletedAndUndoneWithoutANewRender)
{
    openThroughDialog(input);
    click("denoise");
    waitUntilIdle();
    const Audio result = candidate().result;
    clickAt(pointAt(2));
    press(Qt::CTRL | Qt::Key_M);
    ASSERT_EQ(markers().size(), 1);
    EXPECT_NEAR(secondsAt(markers()[0].range.start), 2, 0.02);

    QCoreApplication::processEvents();
    dragIn(find<Ruler>(), {pointAt(2).x() + 2, 5}, {pointAt(4).x() + 2, 5});
    EXPECT_NEAR(secondsAt(markers().at(0).range.start), 4, 0.03);
    exportTo(folder / "a.mp3");
    EXPECT_EQ(ffprobe(folder / "a.mp3", "chapter_tags=title"), "Marker 1\n");

    press(Qt::Key_End);
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_M);
    EXPECT_EQ(markers().size(), 0);
    pick({"Edit", "Undo delete marker"});
    pick({"Edit", "Undo change marker"});
    EXPECT_NEAR(secondsAt(workspace().timeline.markers().at(0).range.start), 2, 0.02);
    EXPECT_TRUE(candidate().isComplete() && candidate().result == result);
}

TEST_F(Finishing, ShorterPausesAreShownBeforeTheyAreCut)
{
    openTalk(5);
    const Frames before = workspace().document.audio().frames();
    pick({"Edit", "Pauses", "Shorten pauses…"});
    waitUntilIdle();
    const Frames atOneSecond = RangeSet(workspace().timeline.cuts()).length();
    find<QAbstractSpinBox>("shorten_pauses").setFocus();
    find<QAbstractSpinBox>("shorten_pauses").selectAll();
    type("3");
    press(Qt::Key_Tab);
    const std::vector<FrameRange> cuts = workspace().timeline.cuts();
    ASSERT_EQ(cuts.size(), 1);
    EXPECT_LT(cuts[0].length(), atOneSecond - kSceneRate);
    EXPECT_EQ(workspace().document.audio().frames(), before);
    click("confirmEdit");
    waitUntilIdle();
    EXPECT_EQ(workspace().document.audio().frames(), before - cuts[0].length());
    EXPECT_TRUE(workspace().timeline.cuts().empty());
}

TEST_F(Finishing, RoomToneFillsASelectionOrIsInserted)
{
    openThroughDialog(input);
    select(2, 3);
    const FrameRange filled = workspace().timeline.selection();
    pick({"Edit", "Pauses", "Fill with room tone"});
    waitUntilIdle();
    EXPECT_NEAR(levelDb(workspace().document.audio(), filled.widened(-200)), levelDb(mix.noise, filled), 1.5);
    pick({"Edit", "Pauses", "Insert room tone…"});
    type("2");
    click("confirmEdit");
    waitUntilIdle();
    EXPECT_EQ(workspace().document.audio().seconds(), mix.noisy.seconds() + 2);
}

TEST_F(Finishing, AnEditSaysWhenItCostsThePictureAndSavingOverTheSourceIsOneKey)
{
    const std::string film = folder / "film.mp4";
    ffmpeg({"-f", "lavfi", "-i", "color=size=32x32:d=6", "-i", input, "-c:v", "mpeg4", film});
    openThroughDialog(film);
    select(2, 3);
    press(Qt::Key_Delete);
    waitUntilIdle();
    EXPECT_THAT(banner(), HasSubstr("no longer fits the picture"));
    press(Qt::CTRL | Qt::Key_Z);
    select(1, 4);
    press(Qt::CTRL | Qt::Key_T);
    EXPECT_EQ(banner(), "");
    press(Qt::CTRL | Qt::ALT | Qt::Key_S);
    waitUntilIdle();
    EXPECT_NEAR(std::stod(ffprobe(film, "format=duration")), 3, 0.1);
    EXPECT_EQ(ffprobe(film, "stream=codec_name"), "mpeg4\naac\n");
    EXPECT_THAT(window->windowTitle().toStdString(), testing::Not(HasSubstr("*")));
}

} // namespace
} // namespace sordino::test
