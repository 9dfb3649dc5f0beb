#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/feedback.h"
#include "tests/app/gui/window_test.h"

#include <QMessageBox>
#include <QPushButton>

namespace sordino::test {
namespace {

using testing::ElementsAre;

TEST_F(Window, AFileThatCannotBeOpenedIsExplainedAndCostsNothing)
{
    openThroughDialog(input);
    click("denoise");
    writeBytes(folder / "empty.wav", "");
    writeBytes(folder / "letter.wav", std::string(999, 'x'));
    writeBytes(folder / "stump.wav", bytesOf(input).substr(0, 30));
    for (const auto& [name, cause] : {std::pair{"gone.wav", "does not exist"},
                                      {"empty.wav", "is empty"},
                                      {"letter.wav", "is not audio"},
                                      {"stump.wav", "damaged or cut off"}}) {
        window->openFiles({QString::fromStdString(folder / name)});
        agreeToDiscard();
        waitUntilIdle();
        EXPECT_THAT(banner(), testing::AllOf(HasSubstr(name), HasSubstr(cause)));
        EXPECT_EQ(window->windowTitle(), "take.wav* – Sordino");
        EXPECT_TRUE(candidate().isComplete());
    }
}

TEST_F(Window, ACutOffFileOpensWithAWarning)
{
    std::filesystem::resize_file(input, 44 + 2 * 32'000);
    openThroughDialog(input);
    EXPECT_THAT(banner(), HasSubstr("only 2 s of its 6 s"));
    EXPECT_EQ(workspace().document.audio().seconds(), 2);
}

TEST_F(Window, AFailedExportIsExplainedAndLeavesNoFile)
{
    openThroughDialog(input);
    click("denoise");
    exportTo(folder / "nowhere/out.wav");
    EXPECT_THAT(banner(), HasSubstr("cannot be written: No such file"));
    EXPECT_THAT(folder.names(), ElementsAre("take.wav"));
}

TEST_F(Window, WithNoSoundDeviceItSaysSoAndStillExports)
{
    openThroughDialog(input);
    click("denoise");
    press(Qt::Key_Space);
    waitUntil([&] { return !banner().empty(); });
    EXPECT_THAT(banner(), HasSubstr("no sound device"));
    exportTo(output);
    EXPECT_GT(snrImprovementDb(mix, load(output), mix.during(1, 5)), 6);
}

TEST_F(Window, CancelStopsARenderAndDenoiseTakesItUpAgain)
{
    openThroughDialog(saveLongRecording());
    click("denoise");
    waitUntil([&] { return candidate().rendered.length() > 0; });
    click("cancel");
    waitUntilIdle();
    EXPECT_FALSE(candidate().isComplete());
    EXPECT_EQ(workspace().candidates.heard(), Heard::Original);
    click("denoise");
    waitUntilIdle();
    EXPECT_TRUE(candidate().isComplete());
}

TEST_F(Window, ACancelledExportLeavesNoFile)
{
    openThroughDialog(saveLongRecording());
    click("denoise");
    waitUntil([&] { return candidate().rendered.length() > 0; });
    click("cancel");
    click("exportAudio");
    answerFileDialog(output);
    waitUntil([&] {
        const UserTask* const task = workspace().feedback.foremostTask();
        return task != nullptr && task->label() == "Exporting" && task->progress() > 0.12;
    });
    click("cancel");
    EXPECT_THAT(banner(), HasSubstr("cancelled"));
    waitForBackgroundWork();
    EXPECT_THAT(folder.names(), ElementsAre("long.wav", "take.wav"));
}

TEST_F(Window, AsksBeforeDroppingAnAppliedResultThatWasNotExported)
{
    openThroughDialog(input);
    click("denoise");
    waitUntilIdle();
    click("apply");
    press(Qt::CTRL | Qt::Key_Q);
    find<QMessageBox>().button(QMessageBox::Cancel)->click();
    waitUntilIdle();
    EXPECT_TRUE(window->isVisible());

    press(Qt::CTRL | Qt::Key_W);
    EXPECT_TRUE(workspace().document.isOpen());
    find<QMessageBox>().button(QMessageBox::Discard)->click();
    waitUntil([&] { return !workspace().document.isOpen(); });
}

} // namespace
} // namespace sordino::test
