#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "core/stages/denoise/auto_parameters.h"
#include "core/stages/stage_list.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/faults.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/scenes.h"
#include "widgets/panels/reduction_curve_editor.h"
#include "widgets/timeline/timeline_model.h"

#include "core/stages/denoise/reduction_curve.h"
#include "core/stages/voice/equaliser.h"
#include "widgets/panels/equaliser_editor.h"
#include <QCheckBox>
#include <QLabel>

namespace sordino::test {
namespace {

using testing::ElementsAre;

class CheckUpInWindow : public Window {
protected:
    void openAndCheck(const std::vector<Samples>& channels) const
    {
        openThroughDialog(saveWav(input, audioOf(kSceneRate, channels), SampleFormat::Pcm16));
        waitForCheckUp();
    }

    void waitForCheckUp() const
    {
        waitUntil([&] { return workspace().checkUp.result().has_value(); });
    }

    std::string findings() const
    {
        return find<QLabel>("checkUpFindings").text().replace("&nbsp;", " ").toStdString();
    }

    std::string suggestions() const
    {
        return find<QLabel>("checkUpSuggestions").text().replace("&nbsp;", " ").toStdString();
    }

    static Samples interview()
    {
        const Samples echoing = inEchoingRoom(joined({sentence(0), sentence(2)}), 0.7, kSceneRate);
        return withShareClipped(0.02, sum(echoing, mainsHum(50, 0.005, 15, kSceneRate)));
    }
};

TEST_F(CheckUpInWindow, AFaultyInterviewBecomesAnEpisodeInFourClicks)
{
    openAndCheck({interview()});
    EXPECT_THAT(findings(), testing::ContainsRegex("Speech.*hum at 50 Hz.*clipped.*an echoing room"));
    click("denoise");
    clickLink("checkUpSuggestions", "Less room");
    clickLink("checkUpSuggestions", "Set the loudness");
    EXPECT_THAT(stageIds(), ElementsAre("declip", "dehum", "auto", "loudness"));
    EXPECT_TRUE(workspace().actions.matchLoudness->isChecked());
    click("exportAudio");
    answerFileDialog(output);
    waitUntilIdle();

    const MeasuredLoudness measured = loudnessByFfmpeg(output);
    EXPECT_NEAR(measured.lufs, -16, 0.2);
    EXPECT_LE(measured.truePeakDb, -1);
    const CheckUp after = checkUp({load(output), NoiseEstimators(), 0});
    for (const Problem problem : {Problem::Hum, Problem::Clipping, Problem::Reverb}) {
        EXPECT_EQ(after.find(problem), nullptr) << idOf(problem);
    }
}

TEST_F(CheckUpInWindow, RepairsComeAlsoIfDenoiseIsFirstAndDoNotPassToTheNextRecording)
{
    openAndCheck({interview()});
    select(0.1, 0.3);
    press(Qt::Key_Delete);
    ASSERT_FALSE(workspace().checkUp.result());
    click("denoise");
    waitForCheckUp();
    EXPECT_THAT(stageIds(), ElementsAre("declip", "dehum", "auto"));

    openInstead(saveWav(folder / "clean.wav", mix.noisy));
    waitForCheckUp();
    click("denoise");
    EXPECT_THAT(stageIds(), ElementsAre("auto"));
}

TEST_F(CheckUpInWindow, ALateResultDoesNotBringBackAStepThatTheUserRemoved)
{
    openAndCheck({interview()});
    const Treatment plain = workspace().candidates.treatment();
    Treatment withHumStep = plain;
    withHumStep.add(Settings(stageById("dehum")));
    workspace().candidates.setTreatment(withHumStep);
    select(0.1, 0.3);
    press(Qt::Key_Delete);
    // No event is handled between these, so the result cannot come too soon.
    ASSERT_FALSE(workspace().checkUp.result());
    workspace().actions.denoise->trigger();
    workspace().candidates.setTreatment(plain);
    waitForCheckUp();
    EXPECT_THAT(stageIds(), ElementsAre("declip", "auto"));
}

TEST_F(CheckUpInWindow, AFindingLeadsToItsPlaceAndDropoutsAreHealedAtOnce)
{
    const Samples chord = sum(majorChord(220, 0.1, 8, kSceneRate), whiteNoise(0.001, 8, kSceneRate));
    const FrameRange longer{100'000, 100'800};
    openAndCheck({withHoles(chord, {{20'000, 20'300}, longer})});
    clickLink("checkUpFindings", "2 dropouts");
    EXPECT_TRUE(workspace().timeline.visible().contains(longer));
    EXPECT_LT(workspace().timeline.visible().length(), 2 * kSceneRate);

    clickLink("checkUpSuggestions", "Heal all dropouts");
    waitUntilIdle();
    EXPECT_GT(snrDb(chord, samplesOf(workspace().document.audio())), 45);
    waitForCheckUp();
    EXPECT_THAT(findings(), testing::Not(HasSubstr("dropout")));
}

TEST_F(CheckUpInWindow, AFindingAboutAllOfAShortRecordingIsNoLink)
{
    const Samples echoing = inEchoingRoom(sentence(0), 0.7, kSceneRate);
    openAndCheck({echoing});
    ASSERT_THAT(findings(), HasSubstr("an echoing room"));
    EXPECT_THAT(findings(), testing::Not(HasSubstr("an echoing room</a>")));

    openAndCheck({joined({echoing, echoing, echoing, echoing})});
    EXPECT_THAT(findings(), HasSubstr("an echoing room</a>"));
}

TEST_F(CheckUpInWindow, DenoiseHealsDropoutsInTalkAndThenTheEditIsNotSuggested)
{
    const Samples talk = sentence(0);
    openAndCheck({withHoles(talk, holesInLoudParts(talk, 0.01, kSceneRate))});
    EXPECT_THAT(suggestions(), HasSubstr("Heal all dropouts"));
    click("denoise");
    waitUntilIdle();
    EXPECT_THAT(stageIds(), ElementsAre("heal", "auto"));
    EXPECT_THAT(suggestions(), testing::Not(HasSubstr("Heal")));
}

TEST_F(CheckUpInWindow, AStepThatIsTakenBeforeDenoiseGivesAResultToHear)
{
    openAndCheck({interview()});
    clickLink("checkUpSuggestions", "Less room");
    waitUntilIdle();
    ASSERT_NE(workspace().candidates.current(), nullptr);
    EXPECT_THAT(stageIds(), ElementsAre("declip", "dehum", "auto"));
    EXPECT_GT(workspace().candidates.treatment().method()->number(kLessRoom), 0);
}

TEST_F(CheckUpInWindow, AnInvertedChannelIsFlipped)
{
    const Samples tune = pluckedMelody(0.1, 3, kSceneRate);
    openAndCheck({tune, scaled(tune, -1)});
    clickLink("checkUpSuggestions", "Flip the second channel");
    waitUntilIdle();
    EXPECT_GT(snrDb(tune, samplesOf(workspace().document.audio(), 1)), 60);
}

TEST_F(CheckUpInWindow, HealIsOfferedForAShortSelectionOnly)
{
    const Samples chord = majorChord(220, 0.1, 2, kSceneRate);
    openAndCheck({sum(
        chord, joined({silence(1, kSceneRate), whiteNoise(0.2, 0.03, kSceneRate), silence(1, kSceneRate)}))});
    select(0.5, 1.5);
    EXPECT_FALSE(workspace().actions.heal->isEnabled());
    select(0.98, 1.05);
    click("heal");
    waitUntilIdle();
    EXPECT_GT(snrDb(chord, samplesOf(workspace().document.audio())), 40);
}

TEST_F(CheckUpInWindow, TheReductionCurveIsMovedByMouseAndKeys)
{
    openThroughDialog(input);
    click("denoise");
    click("showSpectrum");
    waitUntilSettled();
    auto& editor = find<ReductionCurveEditor>();
    const auto decibels = [&] {
        return ReductionCurve(*workspace().candidates.treatment().method()).decibels;
    };
    const QPoint bass = editor.placeOf(0).toPoint();
    dragIn(editor, bass, {bass.x(), 0});
    EXPECT_THAT(decibels(), ElementsAre(0, 20, 20, 20, 20));

    editor.setFocus();
    press(Qt::Key_Right);
    press(Qt::Key_Down);
    EXPECT_THAT(decibels(), ElementsAre(0, 21, 20, 20, 20));
}

TEST_F(CheckUpInWindow, TheEqualiserIsDraggedOnTheSpectrum)
{
    openThroughDialog(input);
    click("showSpectrum");
    EXPECT_FALSE(find<QCheckBox>("showEqualiser").isVisible());
    pick({"Noise", "Presets", "Video call"});
    waitUntilSettled();
    QTest::keyClick(&find<QCheckBox>("showEqualiser"), Qt::Key_Space);
    auto& editor = find<EqualiserEditor>();
    EXPECT_TRUE(editor.isVisible() && !find<ReductionCurveEditor>().isVisible());
    const EqualiserBand& band = kEqualiserBands[1];
    const auto tone = [&] { return workspace().candidates.treatment().steps.at(2).settings; };
    const QPoint point = editor.placeOf(1).toPoint();
    const QPoint way(editor.width() / 16, -editor.height() / 6);
    dragIn(editor, point, point + way);
    EXPECT_GT(tone().number(band.gain), 4);
    EXPECT_GT(tone().number(band.hz), 1.2 * band.hz.defaultValue);
    EXPECT_LT((editor.placeOf(1) - point - way).manhattanLength(), 4);
}

} // namespace
} // namespace sordino::test
