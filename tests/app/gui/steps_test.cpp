#include "app/gui/models/candidates.h"
#include "core/stages/denoise/auto_parameters.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/denoising.h"
#include "tests/support/faults.h"
#include "widgets/timeline/timeline_model.h"

#include <QApplication>
#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace sordino::test {
namespace {

using testing::ElementsAre;

class Steps : public Window {
protected:
    QString findingsBeside(const QString& id) const
    {
        QStringList shown;
        for (const QLabel* const label :
             find<QWidget>(id + "Step").findChildren<QLabel*>(Qt::FindDirectChildrenOnly)) {
            shown.append(label->isVisible() ? label->text() : QString());
        }
        return shown.join(QString());
    }

    /// Hum and clicks over a voice, with the method doing nothing.
    void repairFaults() const
    {
        openThroughDialog(saveWav(
            input,
            audioOf(16000, {sum(sum(voice(6, 16000), whiteNoise(0.001, 6, 16000)), sum(hum, clicks))})));
        setParameter("reduction", "0");
        pickFromButton("addStep", "Remove clicks");
        pickFromButton("addStep", "Remove hum");
        click("denoise");
        waitUntil([&] { return candidate().isSurveyed; });
    }

    Samples hum = scaled(driftingHum(50, 0.1, 6, 16000), 0.02);
    Samples clicks = clickTrain(ClickKind::Impulse, 2, 0.1, 6, 16000);
};

TEST_F(Steps, AreAddedInTheirUsualPlaceAndShowWhatTheyFound)
{
    repairFaults();
    EXPECT_THAT(stageIds(), ElementsAre("dehum", "declick", "auto"));
    EXPECT_EQ(findingsBeside("declick"), "12 clicks");
    EXPECT_EQ(findingsBeside("dehum"), "hum at 50.0 Hz");
    EXPECT_GT(snrDb(sum(hum, clicks), samplesOf(candidate().removed)), 15);
}

TEST_F(Steps, OneThatIsAddedFromOutsideIsSeenAlsoInALowWindow)
{
    openThroughDialog(saveWav(input, audioOf(16000, {voice(3, 16000)})));
    const auto methodStaysUnfoldedAt = [&](int height) {
        window->resize(1280, height);
        waitUntil([&] { return window->height() == height; });
        workspace().candidates.setTreatment(usualTreatment());
        find<QToolButton>("denoiseUnfoldButton").defaultAction()->setChecked(true);
        waitUntilIdle();
        workspace().candidates.setTreatment(chainOf({"auto", "level", "loudness"}));
        waitUntil([&] { return !find<QWidget>("loudnessStep").visibleRegion().isEmpty(); });
        return find<QToolButton>("denoiseUnfoldButton").defaultAction()->isChecked();
    };
    EXPECT_TRUE(methodStaysUnfoldedAt(1000));
    EXPECT_FALSE(methodStaysUnfoldedAt(680));
}

TEST_F(Steps, WaveformsShowFullScaleWhileALaneIsTurnedUp)
{
    openThroughDialog(saveWav(input, audioOf(16000, {tone(300, 0.05, 2, 16000)})));
    const auto highestShown = [&] { return workspace().timeline.options().highestAmplitude; };
    waitUntil([&] { return highestShown() <= 0.1; });
    pickFromButton("addStep", "Set the loudness");
    click("denoise");
    waitUntilIdle();
    EXPECT_EQ(highestShown(), 1);
    workspace().candidates.setTreatment(usualTreatment());
    EXPECT_LE(highestShown(), 0.1);
}

TEST_F(Steps, AreFoundByTheTradesWords)
{
    openThroughDialog(input);
    QStringList offered;
    for (const QAction* const entry : find<QToolButton>("addStepButton").defaultAction()->menu()->actions()) {
        offered.append(entry->text().section('\t', 1));
    }
    EXPECT_THAT(offered,
                testing::IsSupersetOf({"de-clip", "de-click", "de-hum", "de-reverb", "de-ess", "EQ"}));
    offered.removeAll({});
    EXPECT_EQ(offered.size(), allStages().size() - allMethods().size() + 2);

    choose("method", "Wiener");
    pickFromButton("addStep", "Less room");
    EXPECT_THAT(stageIds(), ElementsAre("auto"));
    EXPECT_EQ(candidate().treatment.method()->number(kLessRoom), 50);
}

TEST_F(Steps, OneIsHeardAloneInRemovedUntilItIsGone)
{
    repairFaults();
    pickFromButton("declickStepMenu", "Hear only what it removes");
    waitUntilIdle();
    EXPECT_EQ(workspace().candidates.heard(), Heard::Removed);
    EXPECT_GT(snrDb(clicks, samplesOf(candidate().removed)), 10);

    pickFromButton("declickStepMenu", "Remove this step");
    waitUntilIdle();
    EXPECT_THAT(stageIds(), ElementsAre("dehum", "auto"));
    EXPECT_GT(snrDb(hum, samplesOf(candidate().removed)), 15);
}

TEST_F(Steps, AChangeOfLevelIsNotExportedAsRemoved)
{
    openThroughDialog(input);
    click("denoise");
    waitUntilIdle();
    const Samples removed = samplesOf(candidate().removed);
    pickFromButton("addStep", "Set the loudness");
    waitUntil([&] { return stageIds().size() == 2 && candidate().isComplete(); });
    pick({"File", "Export a part", "What was removed…"});
    answerFileDialog(output);
    waitUntilIdle();
    EXPECT_GT(snrDb(removed, samplesOf(load(output))), 40);
}

TEST_F(Steps, ADraftIsPlayableBeforeTheLoudnessIsKnownAndTheResultIsExact)
{
    openThroughDialog(saveLongRecording());
    waitUntilSettled();
    workspace().timeline.seek(framesIn(30, workspace().timeline.sampleRate()));
    RangeSet playableUnmeasured;
    const QObject listening;
    QObject::connect(&workspace().candidates, &Candidates::changed, &listening, [&] {
        if (workspace().candidates.current() != nullptr && !candidate().treated) {
            playableUnmeasured = candidate().playable;
        }
    });
    pickFromButton("addStep", "Set the loudness");
    waitUntil([&] { return candidate().isComplete(); });
    waitUntilSettled();
    const FrameRange second =
        FrameRange{0, workspace().timeline.sampleRate()}.shifted(workspace().timeline.playhead());
    EXPECT_TRUE(playableUnmeasured.contains(second));
    EXPECT_TRUE(samplesOf(candidate().result, second.widened(5 * second.length())) ==
                samplesOf(candidate().treated->resultIn(second.widened(5 * second.length()), {})));
}

TEST_F(Steps, OneThatIsSwitchedOffKeepsItsSettings)
{
    openThroughDialog(saveWav(folder / "rumble.wav", audioOf(8000, {tone(20, 0.5, 3, 8000)})));
    click("denoise");
    click(find<QCheckBox>("denoiseOn"));
    pickFromButton("addStep", "Cut rumble");
    setParameter("hz", "200");
    for (const double changeDb : {-40, 0, -40}) {
        waitUntilIdle();
        EXPECT_NEAR(levelDb(candidate().result, {8000, 24000}), -9.03 + changeDb, 0.1);
        click(find<QCheckBox>("highpassOn"));
    }
}

TEST_F(Steps, MoveWithTheKeysAndKeepTheFocusAndTheTabOrder)
{
    openThroughDialog(input);
    pickFromButton("addStep", "Cut rumble");
    pickFromButton("addStep", "Remove hum");
    for (int time = 0; time < 3; ++time) {
        press(Qt::CTRL | Qt::SHIFT | Qt::Key_Down);
    }
    EXPECT_THAT(stageIds(), ElementsAre("auto", "highpass", "dehum"));
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_Up);
    EXPECT_THAT(stageIds(), ElementsAre("auto", "dehum", "highpass"));
    EXPECT_EQ(QApplication::focusWidget(), &find<QCheckBox>("dehumOn"));

    QStringList visited;
    for (int time = 0; time < 12; ++time) {
        press(Qt::Key_Tab);
        visited.append(QApplication::focusWidget()->objectName());
    }
    EXPECT_GE(visited.indexOf("highpassOn"), 0);
    EXPECT_GT(visited.indexOf("addStepButton"), visited.indexOf("highpassOn"));
}

TEST_F(Steps, MoveWithTheMouse)
{
    openThroughDialog(input);
    click("denoiseUnfold");
    pickFromButton("addStep", "Cut rumble");
    click("denoise");
    waitUntilIdle();
    waitUntilSettled();
    const auto& grip = find<QWidget>("highpassGrip");
    dragBetween(grip, find<QWidget>("denoiseGrip"));
    EXPECT_THAT(stageIds(), ElementsAre("highpass", "auto"));
    EXPECT_LT(find<QWidget>("highpassStep").y(), find<QWidget>("denoiseStep").y());
    waitUntilIdle();
    EXPECT_EQ(candidate().treated->treatment(), chainOf({"highpass", "auto"}));
}

TEST_F(Steps, FollowAPresetAndTheChosenLane)
{
    openThroughDialog(input);
    click("denoise");
    click("addCandidate");
    pick({"Noise", "Presets", "Old record"});
    EXPECT_THAT(stageIds(), ElementsAre("dehum", "declick", "auto", "highpass"));
    EXPECT_NE(window->findChild<QWidget*>("declickStep"), nullptr);
    workspace().candidates.setCurrent(candidate(0).id);
    EXPECT_EQ(window->findChild<QWidget*>("declickStep"), nullptr);
}

TEST_F(Steps, RestoredPeaksAreNotClippedOnExportBeforeOrAfterApply)
{
    openThroughDialog(saveWav(input, audioOf(16000, {clippedTo(-1, 0.9999F, withRms(voice(2, 16000), 0.6))}),
                              SampleFormat::Pcm16));
    pickFromButton("addStep", "Restore peaks");
    click(find<QCheckBox>("denoiseOn"));
    click("denoise");
    waitUntilIdle();
    exportTo(output);
    EXPECT_THAT(banner(), HasSubstr("was lowered by"));
    click("apply");
    exportTo(folder / "applied.wav");
    EXPECT_THAT(banner(), HasSubstr("was lowered by"));
}

TEST_F(Steps, WithNoneLeftTheRecordingPassesAndEverythingElseStillWorks)
{
    openThroughDialog(input);
    click("denoise");
    pickFromButton("denoiseStepMenu", "Remove this step");
    waitUntilIdle();
    EXPECT_EQ(workspace().candidates.nameOf(candidate()), "No steps");
    exportTo(output);
    EXPECT_EQ(samplesOf(load(output)), samplesOf(load(input)));
    click("compare");
    waitUntilIdle();
    EXPECT_EQ(candidate(1).treatment, usualTreatment());
}

} // namespace
} // namespace sordino::test
