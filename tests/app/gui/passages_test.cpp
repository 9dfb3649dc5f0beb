#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/scenes.h"
#include "widgets/timeline/job_strip.h"
#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/timeline_model.h"

#include <QComboBox>
#include <QMenu>
#include <QTest>

namespace sordino::test {
namespace {

class PassagesWindow : public Window {
protected:
    void denoiseTheScene()
    {
        openThroughDialog(saveWav(folder / "scene.wav", scene.mix.noisy));
        click("denoise");
        waitUntilIdle();
    }

    JobStrip& strip() const { return *lane(1).parentWidget()->findChild<JobStrip*>(); }
    double doorLevelDb() const { return levelDb(candidate().result, scene.interruption); }

    Interrupted scene{doorSlam()};
};

TEST_F(PassagesWindow, KeepIsTheFirstOfAutosControlsAndTheLaneShowsItsOutcome)
{
    denoiseTheScene();
    const auto top = [this](const char* name) { return find<QWidget>(name).mapToGlobal(QPoint()).y(); };
    EXPECT_TRUE(find<QComboBox>("content").isVisible());
    EXPECT_LT(top("content"), top("reduction"));
    EXPECT_TRUE(strip().isVisible());
    EXPECT_EQ(candidate().jobs.voiceOnly, RangeSet({scene.mix.noisy.range()}));

    const QImage voiceOnly = strip().grab().toImage();
    choose("content", "All sounds");
    waitUntilIdle();
    EXPECT_EQ(candidate().jobs.allSounds, RangeSet({scene.mix.noisy.range()}));
    EXPECT_NE(strip().grab().toImage(), voiceOnly);

    choose("method", "Multiresolution");
    EXPECT_FALSE(strip().isVisible());
}

TEST_F(PassagesWindow, ASelectionSetToTheOtherJobKeepsItThroughAnEditAndInAProject)
{
    denoiseTheScene();
    const double removed = doorLevelDb();
    select(secondsAt(scene.interruption.start), secondsAt(scene.interruption.end));
    pick({"Noise", "Keep in the selection", "All sounds"});
    waitUntilIdle();
    EXPECT_GT(doorLevelDb(), removed + 12);

    select(1, 2);
    press(Qt::Key_Delete);
    waitUntilIdle();
    const JobRanges jobs = candidate().jobs;
    ASSERT_EQ(jobs.allSounds.ranges().size(), 1);
    EXPECT_NEAR(secondsAt(jobs.allSounds.ranges()[0].start), secondsAt(scene.interruption.start) - 1, 0.05);

    const Samples result = samplesOf(candidate().result);
    press(Qt::CTRL | Qt::Key_S);
    answerFileDialog(folder / "work.sordino");
    waitUntilIdle();
    restart();
    openThroughDialog(folder / "work.sordino");
    EXPECT_EQ(candidate().jobs, jobs);
    EXPECT_TRUE(samplesOf(candidate().result) == result);
}

TEST_F(PassagesWindow, AClickOnAPassageOffersItsJobsAndCanTakeTheChoiceBack)
{
    denoiseTheScene();
    select(6, 8);
    press(Qt::SHIFT | Qt::Key_S);
    waitUntilIdle();
    const FrameRange chosen = candidate().jobs.allSounds.ranges().at(0);

    QTest::mouseClick(&strip(), Qt::LeftButton, {}, {pointAt(7, 1).x(), strip().height() / 2});
    EXPECT_EQ(workspace().timeline.selection(), chosen);
    QMenu& menu = *workspace().actions.keepInSelection;
    waitUntil([&] { return menu.isVisible(); });
    QTest::mouseClick(&menu, Qt::LeftButton, {},
                      menu.actionGeometry(workspace().actions.keepAsElsewhere).center());
    waitUntilIdle();
    EXPECT_EQ(candidate().jobs.allSounds, RangeSet());
}

} // namespace
} // namespace sordino::test
