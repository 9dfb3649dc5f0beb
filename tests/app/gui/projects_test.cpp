#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/work.h"
#include "core/document/journal.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/process.h"

#include <QMessageBox>
#include <QPushButton>

#include "core/document/joins.h"
#include <csignal>

namespace sordino::test {
namespace {

class ProjectWindow : public Window {
protected:
    void editAndDenoise()
    {
        openThroughDialog(input);
        select(0.1, 0.9);
        press(Qt::Key_N);
        select(2, 3);
        press(Qt::Key_Delete);
        click("denoise");
        waitUntilIdle();
        click("apply");
        click("denoise");
        setParameter("reduction", "7");
        waitUntilIdle();
    }

    /// The journal's project as text; empty if there is none.
    static std::string journalled()
    {
        std::error_code none;
        for (const auto& entry : std::filesystem::directory_iterator(userStateFolder(), none)) {
            if (Journal::isJournalFolder(entry.path())) {
                return bytesOf(entry.path() / "recovered.sordino");
            }
        }
        return {};
    }

    std::string project = folder / "work.sordino";
};

TEST_F(ProjectWindow, ASavedProjectReopensToTheSameSoundWithItsHistory)
{
    editAndDenoise();
    const Samples result = samplesOf(candidate().result);
    EXPECT_EQ(window->windowTitle(), "take.wav* – Sordino");
    press(Qt::CTRL | Qt::Key_S);
    answerFileDialog(project);
    waitUntilIdle();
    EXPECT_EQ(window->windowTitle(), "work.sordino – Sordino");
    waitUntil([] { return journalled().empty(); });

    restart();
    openThroughDialog(project);
    EXPECT_TRUE(samplesOf(candidate().result) == result);
    EXPECT_FALSE(workspace().work.isUnsaved());
    pick({"Edit", "Undo apply Auto"});
    pick({"Edit", "Undo delete"});
    EXPECT_TRUE(samplesOf(workspace().document.audio()) == samplesOf(load(input)));
    EXPECT_TRUE(workspace().work.isUnsaved());
}

TEST_F(ProjectWindow, ClosingOffersToSaveAndAMissingSourceCanBeLocated)
{
    editAndDenoise();
    press(Qt::CTRL | Qt::Key_W);
    find<QMessageBox>().button(QMessageBox::Save)->click();
    answerFileDialog(project);
    waitUntil([&] { return !workspace().document.isOpen(); });

    std::filesystem::rename(input, folder / "moved.wav");
    openThroughDialog(project);
    EXPECT_THAT(find<QMessageBox>().text().toStdString(), HasSubstr("take.wav”, which is no longer there"));
    find<QPushButton>("locate").click();
    answerFileDialog(folder / "moved.wav");
    waitUntil([&] { return workspace().document.isReady(); });
    EXPECT_EQ(workspace().document.history().position(), 3);
    EXPECT_TRUE(workspace().work.isUnsaved()) << "the project still names the old place";
}

TEST_F(ProjectWindow, ExportingOverTheSourceLeavesTheWorkAndTheProjectWhole)
{
    editAndDenoise();
    const Samples result = samplesOf(candidate().result);
    press(Qt::CTRL | Qt::Key_S);
    answerFileDialog(project);
    waitUntilIdle();
    exportTo(input);
    EXPECT_LT(largestDifference(samplesOf(load(input)), result), 2.0 / 32768);
    EXPECT_TRUE(workspace().work.isUnsaved());
    press(Qt::CTRL | Qt::Key_S);
    waitUntilIdle();
    EXPECT_THAT(banner(), HasSubstr("uses a copy"));

    restart();
    openThroughDialog(project);
    EXPECT_TRUE(samplesOf(candidate().result) == result);
}

TEST_F(ProjectWindow, EditsSurviveSigkillAndARunningCopyIsLeftAlone)
{
    window.reset();
    Process other({SORDINO_WINDOW, input});
    const auto sendKeys = [](const std::vector<std::string>& keys) {
        std::vector<std::string> command{"xdotool",       "search", "--sync",
                                         "--onlyvisible", "--name", "take.wav",
                                         "windowfocus",   "--sync", "key"};
        command.insert(command.end(), keys.begin(), keys.end());
        ASSERT_EQ(Process(command).wait().exitCode, 0);
    };
    sendKeys({"ctrl+shift+Right", "Delete", "End", "ctrl+shift+Left", "ctrl+l", "ctrl+d"});
    waitUntil([] { return journalled().find("\"stages\"") != std::string::npos; });
    restart();
    waitUntil([] { return !isWorkingInBackground(); });
    waitUntilIdle();
    EXPECT_FALSE(find<QWidget>("recoveryBar").isVisible());

    other.signal(SIGKILL);
    ASSERT_EQ(other.wait().exitCode, 128 + SIGKILL);
    restart();
    waitUntil([&] { return find<QWidget>("recoveryBar").isVisible(); });
    click("recover");
    waitUntil([&] { return workspace().document.isReady(); });
    const Audio kept = withoutPart(load(input), {0, 9600}, usualCrossfade(mix.noisy.sampleRate()));
    const FrameRange silenced{kept.frames() - 8640, kept.frames()};
    EXPECT_TRUE(samplesOf(workspace().document.audio()) ==
                samplesOf(withPartReplaced(kept, silenced, audioOf(kept.sampleRate(), {Samples(8640)}),
                                           usualCrossfade(kept.sampleRate()))));
    EXPECT_EQ(workspace().candidates.all().size(), 1);

    press(Qt::CTRL | Qt::Key_Q);
    find<QMessageBox>().button(QMessageBox::Discard)->click();
    waitUntil([] { return journalled().empty(); });
}

} // namespace
} // namespace sordino::test
