#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/faults.h"
#include "widgets/timeline/frequency_scale.h"
#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/timeline_model.h"

#include <QAbstractButton>
#include <QLabel>

namespace sordino::test {
namespace {

class Editing : public Window {
protected:
    Samples heardAsA() const { return samplesOf(workspace().document.audio()); }
};

TEST_F(Editing, CutAndPasteMoveSoundRegionsAndCandidatesAndAreUndone)
{
    openThroughDialog(input);
    const Samples original = heardAsA();
    select(5.2, 5.8);
    press(Qt::Key_N);
    select(3, 4);
    click("denoiseSelection");
    const FrameRange region = workspace().document.regions().at(0);
    const FrameRange treated = candidate().treatment.range.value();

    select(1, 2);
    const FrameRange clip = workspace().timeline.selection();
    press(Qt::CTRL | Qt::Key_X);
    waitUntilIdle();
    EXPECT_EQ(workspace().timeline.whole().end, mix.noisy.frames() - clip.length());
    EXPECT_EQ(workspace().timeline.regions().at(0).range, region.shifted(-clip.length()));
    EXPECT_EQ(candidate().treatment.range, treated.shifted(-clip.length()));

    press(Qt::Key_End);
    press(Qt::CTRL | Qt::Key_V);
    waitUntilIdle();
    const Frames crossfade = usualCrossfade(mix.noisy.sampleRate());
    const FrameRange pasted = workspace().timeline.selection();
    EXPECT_EQ(samplesOf(workspace().document.audio(), {pasted.start + crossfade, pasted.end}),
              samplesOf(load(input), {clip.start + crossfade, clip.end}));
    EXPECT_TRUE(candidate().isComplete());

    pick({"Edit", "Undo paste"});
    pick({"Edit", "History", "2. mark noise"});
    EXPECT_TRUE(heardAsA() == original);
    EXPECT_EQ(candidate().treatment.range, treated);
    pick({"Edit", "Redo cut"});
    EXPECT_EQ(workspace().document.regions().at(0), region.shifted(-clip.length()));
}

TEST_F(Editing, DeletingEverythingIsRefusedAndDeletingACandidatesPartRemovesIt)
{
    openThroughDialog(input);
    select(3, 4);
    click("denoiseSelection");
    press(Qt::CTRL | Qt::Key_A);
    press(Qt::Key_Delete);
    waitUntilIdle();
    EXPECT_THAT(banner(), HasSubstr("would leave nothing"));
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_A);
    select(0.5, 2);
    press(Qt::CTRL | Qt::Key_T);
    waitUntilIdle();
    EXPECT_NEAR(workspace().document.audio().seconds(), 1.5, 0.02);
    EXPECT_EQ(workspace().candidates.all().size(), 0);
}

TEST_F(Editing, LevelsAreTypedIntoAStripAndTooMuchIsTold)
{
    openThroughDialog(input);
    pick({"Edit", "Normalise the peak…"});
    type("-6");
    click("confirmEdit");
    waitUntilIdle();
    const Samples normal = heardAsA();
    EXPECT_NEAR(std::max(-std::ranges::min(normal), std::ranges::max(normal)), 0.5012, 1e-3);

    press(Qt::CTRL | Qt::Key_G);
    setParameter("decibels", "12");
    waitUntilIdle();
    EXPECT_NEAR(levelDb(heardAsA()), levelDb(normal) + 12, 0.01);
    EXPECT_THAT(banner(), HasSubstr("pass full scale"));
    EXPECT_FALSE(find<QWidget>("editForm").isVisible());
}

TEST_F(Editing, ABoxDrawnInTheSpectrogramTakesOutABeep)
{
    const Samples beep = joined({silence(2, 16000), tone(2000, 0.2, 1, 16000), silence(3, 16000)});
    openThroughDialog(saveWav(input, audioOf(16000, {sum(tone(300, 0.2, 6, 16000), beep)})));
    pick({"View", "Show", "Spectrogram"});
    press(Qt::Key_X);
    const FrequencyScale scale(workspace().timeline.options(), 16000);
    drag(pointAt(1.9, 0, 1 - scale.heightOf(2400)), pointAt(3.1, 0, 1 - scale.heightOf(1600)));
    EXPECT_NEAR(workspace().timeline.band().value().lowHz, 1600, 50);
    click("attenuate");
    press(Qt::Key_Return);
    waitUntilIdle();
    const Samples inside = samplesOf(workspace().document.audio(), {36000, 44000});
    EXPECT_NEAR(toneLevelDb(inside, 2000, 16000), toneLevelDb(inside, 300, 16000) - 30, 0.5);
}

TEST_F(Editing, HealingABoxTakesOutABeepAndLeavesWhatIsUnderIt)
{
    const Samples hiss = whiteNoise(0.01, 6, 16000);
    openThroughDialog(
        saveWav(input, audioOf(16000, {sum(hiss, joined({silence(2, 16000), tone(2000, 0.2, 1, 16000),
                                                         silence(3, 16000)}))})));
    pick({"View", "Show", "Spectrogram"});
    press(Qt::Key_X);
    const FrequencyScale scale(workspace().timeline.options(), 16000);
    drag(pointAt(1.9, 0, 1 - scale.heightOf(2400)), pointAt(3.1, 0, 1 - scale.heightOf(1600)));
    press(Qt::Key_H);
    waitUntilIdle();
    EXPECT_GT(snrDb(hiss, samplesOf(workspace().document.audio())), 20);
}

TEST_F(Editing, TurningDownWithNoBoxSaysHowToDrawOne)
{
    openThroughDialog(input);
    pick({"Edit", "Turn down the box…"});
    EXPECT_THAT(banner(), HasSubstr("draw a box"));
    EXPECT_FALSE(find<QWidget>("editForm").isVisible());
}

TEST_F(Editing, AClosedFormGivesTheKeysBackToTheTimeline)
{
    openThroughDialog(input);
    const QWidget* const timeline = window->focusWidget();
    press(Qt::CTRL | Qt::Key_G);
    EXPECT_NE(window->focusWidget(), timeline);
    press(Qt::Key_Escape);
    EXPECT_EQ(window->focusWidget(), timeline);
}

TEST_F(Editing, ConvolvingAndMixingDownChangeLengthAndChannels)
{
    openThroughDialog(saveWav(input, audioOf(16000, {voice(2, 16000), silence(2, 16000)})));
    pick({"Edit", "Convolve with an impulse response…"});
    answerFileDialog(saveWav(folder / "room.wav", audioOf(16000, {joined({silence(1, 16000), {0.25F}})})));
    waitUntilIdle();
    click("confirmEdit");
    waitUntilIdle();
    pick({"Edit", "Mix down to mono"});
    waitUntilIdle();
    EXPECT_EQ(workspace().document.audio().channels(), 1);
    EXPECT_LT(largestDifference(heardAsA(), joined({silence(1, 16000), scaled(voice(2, 16000), 0.5)})), 1e-5);
}

} // namespace
} // namespace sordino::test
