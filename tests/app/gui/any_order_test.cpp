#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "app/gui/models/feedback.h"
#include "tests/app/gui/window_test.h"
#include "widgets/timeline/timeline_model.h"

#include <QApplication>
#include <QCheckBox>
#include <QDialog>
#include <QMenuBar>
#include <QTest>
#include <QToolButton>

#include <random>

namespace sordino::test {
namespace {

/// A user who tries whatever is on offer, without waiting for anything to finish.
class RestlessUser : public Window, public testing::WithParamInterface<unsigned> {
protected:
    std::size_t below(std::size_t count) { return random_() % count; }

    using Moves = std::vector<std::function<void()>>;

    /// But for those that end the window, take long or change the recording's file.
    // NOLINTNEXTLINE(misc-no-recursion): menus hold menus
    void addCommands(const QList<QAction*>& offered, Moves& moves) const
    {
        const Actions& actions = workspace().actions;
        for (QAction* const action : offered) {
            if (!action->isEnabled() || action == actions.quit || action == actions.tune ||
                action == actions.saveOverSource || action->menu() == actions.languages ||
                action->actionGroup() == actions.theme) {
                continue;
            }
            if (action->menu() != nullptr) {
                emit action->menu()->aboutToShow();
                addCommands(action->menu()->actions(), moves);
            } else {
                moves.emplace_back([action] { action->trigger(); });
            }
        }
    }

    Moves onOffer() const
    {
        Moves moves;
        addCommands(window->menuBar()->actions() + workspace().actions.hearCandidate, moves);
        for (QToolButton* const button : window->findChildren<QToolButton*>()) {
            // A button's menu would open in an event loop of its own.
            if (button->isVisible() && button->popupMode() != QToolButton::InstantPopup) {
                moves.emplace_back([button] { button->click(); });
            } else if (button->isVisible() && button->objectName().contains("Step")) {
                addCommands({button->defaultAction()}, moves);
            }
        }
        for (QCheckBox* const box : window->findChildren<QCheckBox*>()) {
            if (box->isVisible()) {
                moves.insert(moves.end(), 3, [box] { box->click(); });
            }
        }
        return moves;
    }

    void move()
    {
        TimelineModel& timeline = workspace().timeline;
        if (below(4) == 0) {
            const auto start = static_cast<Frames>(below(timeline.whole().end + 1));
            timeline.select({start, start + (Frames{1} << below(17))},
                            below(3) == 0 ? std::optional(FrequencyBand{300, 900}) : std::nullopt);
        }
        const auto moves = onOffer();
        moves[below(moves.size())]();
        // Not a wait for anything: it varies how far background work has come at the next move.
        QTest::qWait(static_cast<int>(below(12)));
        for (QDialog* const dialog : window->findChildren<QDialog*>()) {
            dialog->reject();
        }
        if (QWidget* const popup = QApplication::activePopupWidget()) {
            popup->close();
        }
    }

private:
    std::mt19937 random_{GetParam()};
};

TEST_P(RestlessUser, BreaksNothingAndCanUndoEverything)
{
    const auto keepTheRecordingOpen = [&] {
        if (workspace().document.path() != input.c_str()) {
            workspace().document.close();
            openThroughDialog(input);
        }
    };
    // These are the right answers to an edit of a selection that is silent, or is all.
    const QStringList refusals =
        Feedback::words(
            {{MessageId::NothingToNormalize}, {MessageId::NothingWouldRemain}, {MessageId::NoRoomTone}})
            .split('\n');
    // And this to Record, since no sound server runs.
    const QString noInput = "There is no input to record from.";
    QStringList errors;
    QObject::connect(
        &workspace().feedback, &Feedback::told, window.get(), [&](Severity severity, const QString& text) {
            if (severity == Severity::Error && !refusals.contains(text) && !text.startsWith(noInput)) {
                errors.append(text);
            }
        });
    for (int count = 0; count < 300; ++count) {
        keepTheRecordingOpen();
        move();
    }
    waitUntilIdle();
    keepTheRecordingOpen();
    EXPECT_EQ(errors.join('\n').toStdString(), "");

    // The user may have cancelled a render. Asked again, every one must come to its end.
    workspace().candidates.endBlindTest();
    workspace().timeline.select({});
    workspace().actions.denoise->trigger();
    waitUntilIdle();
    ASSERT_FALSE(workspace().candidates.all().empty());
    for (const Candidate& each : workspace().candidates.all()) {
        EXPECT_TRUE(each.isComplete()) << banner();
        EXPECT_EQ(each.result.frames(), workspace().document.audio().frames());
        EXPECT_TRUE(allFinite(each.result));
    }
    while (workspace().actions.undo->isEnabled()) {
        workspace().actions.undo->trigger();
    }
    EXPECT_EQ(samplesOf(workspace().document.audio()), samplesOf(load(input)));
}

INSTANTIATE_TEST_SUITE_P(Seeds, RestlessUser, testing::Range(1U, 4U));

} // namespace
} // namespace sordino::test
