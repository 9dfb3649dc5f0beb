#include "app/gui/actions.h"
#include "app/gui/captions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "core/stages/denoise/auto_parameters.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/scenes.h"
#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/passage_strip.h"
#include "widgets/timeline/timeline_model.h"

#include <QComboBox>
#include <QLabel>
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

    PassageStrip& strip() const { return *lane(1).parentWidget()->findChild<PassageStrip*>(); }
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
    EXPECT_EQ(candidate().modes.voiceOnly, RangeSet({scene.mix.noisy.range()}));

    const QImage voiceOnly = strip().grab().toImage();
    choose("content", "All sounds");
    waitUntilIdle();
    EXPECT_EQ(candidate().modes.allSounds, RangeSet({scene.mix.noisy.range()}));
    EXPECT_NE(strip().grab().toImage(), voiceOnly);

    choose("method", "Multiresolution");
    EXPECT_FALSE(strip().isVisible());
}

TEST_F(PassagesWindow, ASelectionSetToTheOtherModeKeepsItThroughAnEditAndInAProject)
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
    const ModeRanges modes = candidate().modes;
    ASSERT_EQ(modes.allSounds.ranges().size(), 1);
    EXPECT_NEAR(secondsAt(modes.allSounds.ranges()[0].start), secondsAt(scene.interruption.start) - 1, 0.05);

    const Samples result = samplesOf(candidate().result);
    press(Qt::CTRL | Qt::Key_S);
    answerFileDialog(folder / "work.sordino");
    waitUntilIdle();
    restart();
    openThroughDialog(folder / "work.sordino");
    EXPECT_EQ(candidate().modes, modes);
    EXPECT_TRUE(samplesOf(candidate().result) == result);
}

TEST_F(PassagesWindow, AClickOnAPassageOffersItsJobsAndCanTakeTheChoiceBack)
{
    denoiseTheScene();
    select(6, 8);
    press(Qt::SHIFT | Qt::Key_S);
    waitUntilIdle();
    const FrameRange chosen = candidate().modes.allSounds.ranges().at(0);

    QTest::mouseClick(&strip(), Qt::LeftButton, {}, {pointAt(7, 1).x(), strip().height() / 2});
    EXPECT_EQ(workspace().timeline.selection(), chosen);
    QMenu& menu = *workspace().actions.keepInSelection;
    waitUntil([&] { return menu.isVisible(); });
    QTest::mouseClick(&menu, Qt::LeftButton, {},
                      menu.actionGeometry(workspace().actions.keepAsElsewhere).center());
    waitUntilIdle();
    EXPECT_EQ(candidate().modes.allSounds, RangeSet());
}

TEST_F(PassagesWindow, AChoiceIsUndoneAndRedoneInTurnWithEditsAndTheCaptionFollows)
{
    denoiseTheScene();
    const auto caption = [this] { return Captions::stepsOf(candidate().treatment).join(' ').toStdString(); };
    select(6, 8);
    press(Qt::SHIFT | Qt::Key_S);
    const ModeRanges chosen = chosenModesOf(candidate().treatment.steps);
    EXPECT_EQ(caption(), "All sounds where you set it, elsewhere Automatic");
    EXPECT_EQ(workspace().actions.undo->text(), "&Undo All sounds");
    select(1, 2);
    press(Qt::Key_Delete);
    waitUntilIdle();

    press(QKeySequence::Undo);
    EXPECT_FALSE(workspace().document.isEdited());
    EXPECT_EQ(chosenModesOf(candidate().treatment.steps), chosen);
    press(QKeySequence::Undo);
    waitUntilIdle();
    EXPECT_EQ(candidate().modes.allSounds, RangeSet());
    EXPECT_EQ(caption(), "");
    EXPECT_FALSE(workspace().actions.undo->isEnabled());

    press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
    waitUntilIdle();
    EXPECT_EQ(candidate().modes.allSounds, chosen.allSounds);
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
    EXPECT_TRUE(workspace().document.isEdited());
}

TEST_F(PassagesWindow, ASelectedSentenceIsNotTakenForNoise)
{
    openThroughDialog(saveWav(folder / "scene.wav", scene.mix.noisy));
    select(1, 4);
    click("denoise");
    waitUntilSettled();
    EXPECT_TRUE(workspace().document.regions().empty());
    EXPECT_TRUE(candidate().isComplete());
    EXPECT_THAT(banner(), HasSubstr("holds more than noise"));
}

TEST_F(PassagesWindow, MusicBehindTalkIsNamedAndOneClickRemovesIt)
{
    const Samples words = fiveSentences();
    const Mix take(kSceneRate, {words},
                   {pluckedMelody(0.02, secondsIn(std::ssize(words), kSceneRate), kSceneRate)});
    openThroughDialog(saveWav(folder / "radio.wav", take.noisy));
    click("denoise");
    waitUntilSettled();
    EXPECT_THAT(find<QLabel>("noiseWarning").text().toStdString(),
                HasSubstr("keeps the music behind the talk"));

    clickLink("checkUpSuggestions", "Voice only");
    waitUntilSettled();
    EXPECT_GT(snrImprovementDb(take, candidate().result, take.noisy.range()), 3);
    EXPECT_THAT(find<QLabel>("noiseWarning").text().toStdString(),
                testing::Not(HasSubstr("next to nothing")));
}

TEST_F(PassagesWindow, CompareHasALaneForTheJobThatAutomaticDidNotChoose)
{
    const Audio music = inFaintHiss(pluckedMelody(0.05, 6, kSceneRate)).noisy;
    for (const auto& [audio, other] :
         {std::pair{scene.mix.noisy, AutoMode::AllSounds}, {music, AutoMode::VoiceOnly}}) {
        restart();
        openThroughDialog(saveWav(folder / (std::to_string(audio.frames()) + ".wav"), audio));
        press(Qt::CTRL | Qt::Key_K);
        waitUntilSettled();
        EXPECT_EQ(workspace().candidates.all().back().treatment.method()->choice<AutoMode>(kAutoMode), other);
    }
}

} // namespace
} // namespace sordino::test
