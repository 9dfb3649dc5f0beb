#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "app/gui/workspace.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/conversation.h"
#include "tests/support/ffmpeg.h"
#include "tests/support/scenes.h"
#include "widgets/timeline/timeline_model.h"

#include <QDoubleSpinBox>
#include <QPushButton>

namespace sordino::test {
namespace {

class WindowWithMicrophones : public Window {
protected:
    void openBoth() const
    {
        window->openFiles({QString::fromStdString(host), QString::fromStdString(guest)});
        click(find<QPushButton>("asMicrophones"));
        waitUntil([this] { return workspace().document.isReady(); });
        waitUntilSettled();
    }

    const Document& document() const { return workspace().document; }

    Conversation talk{readers(2), {.seconds = 24}};
    std::string host = saveWav(folder / "host.wav", audioOf(kSceneRate, {talk.heard[0]}));
    std::string guest = saveWav(folder / "guest.wav",
                                onAnotherRecorder(audioOf(kSceneRate, {talk.heard[1]}), 0.5, 0, kSceneRate));
};

TEST_F(WindowWithMicrophones, TwoFilesBecomeOnePodcast)
{
    openBoth();
    EXPECT_NEAR(find<QDoubleSpinBox>("microphone2Offset").value(), 0.5, 0.002);
    click("denoise");
    waitUntilSettled();
    EXPECT_THAT(stageIds(), testing::IsSupersetOf({"debleed", "auto"}));
    click("exportAudio");
    choose("exportFor", "Podcast");
    answerFileDialog(folder / "show.mp3");
    waitUntilIdle();
    EXPECT_NEAR(loudnessByFfmpeg(folder / "show.mp3").lufs, -16, 0.3);
}

TEST_F(WindowWithMicrophones, ADragInOneMicrophoneEditsThatAloneButCutsTakeAll)
{
    openBoth();
    const Audio before = document().audio();
    drag(pointAt(2, 0, 0.75), pointAt(4, 0, 0.75));
    const FrameRange selection = workspace().timeline.selection();
    press(Qt::CTRL | Qt::Key_L);
    EXPECT_EQ(samplesOf(document().audio(), 0), samplesOf(before, 0));
    EXPECT_LT(levelDb(document().audio(), selection.widened(-200), 1), -200);
    press(Qt::Key_Delete);
    EXPECT_EQ(document().audio().frames(), before.frames() - selection.length());
    EXPECT_FALSE(find<QDoubleSpinBox>("microphone2Offset").isEnabled());

    drag(pointAt(6, 0, 0.25), pointAt(8, 0, 0.75));
    EXPECT_THAT(workspace().timeline.selectedChannels(), testing::IsEmpty());
}

TEST_F(WindowWithMicrophones, MuteLevelAndOffsetAreExportedAndCanBeUndone)
{
    openBoth();
    setParameter("microphone2Offset", "1.25");
    waitUntilSettled();
    setParameter("microphone2Level", "-6");
    click("microphone1Mute");
    exportTo(output);
    EXPECT_THAT(banner(), HasSubstr("leaves out what is muted"));
    const Audio mix = load(output);
    const Samples alone = samplesOf(load(guest));
    EXPECT_GT(snrDb(scaled(alone, 0.5012), samplesOf(mix, {20'000, mix.frames()})), 60);
    pick({"Edit", "Undo change microphones"});
    EXPECT_FALSE(document().microphones().front().isMuted);
}

TEST_F(WindowWithMicrophones, TheChannelsOfOneFileAreMicrophonesOnlyOnceTheUserSaysSo)
{
    openThroughDialog(saveWav(folder / "pair.wav", talk.heardAudio()));
    click("denoise");
    waitUntilSettled();
    EXPECT_THAT(stageIds(), testing::Not(testing::Contains("debleed")));
    clickLink("checkUpSuggestions", "Each channel is a microphone");
    waitUntil([this] { return std::ranges::count(stageIds(), "debleed") > 0; });
    waitUntilSettled();
    const FrameRange firstTurn{Frames{2} * kSceneRate, Frames{3} * kSceneRate};
    EXPECT_GT(levelDb(candidate().result, firstTurn, 0) - levelDb(candidate().result, firstTurn, 1), 35);
}

} // namespace
} // namespace sordino::test
