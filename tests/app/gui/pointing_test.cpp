// The right click on the sound, and a selection that is typed.

#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "tests/app/gui/window_test.h"
#include "widgets/timeline/lane_plot.h"
#include "widgets/timeline/timeline_model.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QMenu>

namespace sordino::test {
namespace {

class Pointing : public Window {
protected:
    Pointing() { openThroughDialog(input); }

    /// Closes the menu again, and returns its actions by their names.
    QMap<QString, QAction*> offeredAt(double seconds, int laneIndex = 0) const
    {
        const QPoint point = pointAt(seconds, laneIndex);
        QContextMenuEvent click(QContextMenuEvent::Mouse, point, lane(laneIndex).mapToGlobal(point));
        QCoreApplication::sendEvent(&lane(laneIndex), &click);
        QMap<QString, QAction*> offered;
        if (auto* const menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
            for (QAction* const action : menu->actions()) {
                offered[action->objectName()] = action;
            }
            menu->close();
        }
        return offered;
    }

    void typeTimes(const QString& start, const QString& end) const
    {
        press(Qt::Key_T);
        type(start);
        press(Qt::Key_Tab);
        type(end);
        press(Qt::Key_Return);
    }
};

TEST_F(Pointing, ARightClickOffersWhatCanBeDoneThere)
{
    auto offered = offeredAt(2);
    EXPECT_NEAR(secondsAt(workspace().timeline.playhead()), 2, 0.02);
    EXPECT_TRUE(offered.contains("addMarker") && !offered.contains("cut"));

    select(0.1, 0.9);
    offered = offeredAt(3);
    ASSERT_TRUE(offered.contains("cut") && offered.contains("useAsNoise") && !offered.contains("heal"));
    offered["useAsNoise"]->trigger();
    EXPECT_EQ(workspace().document.regions().size(), 1);
}

TEST_F(Pointing, OneLaneIsKeptByItsMenuOrByTheButton)
{
    click("compare");
    waitUntilIdle();
    const int third = candidate(2).id;
    const auto offered = offeredAt(2, 3);
    ASSERT_TRUE(offered.contains("keepOnlyCandidate"));
    click("keepOnlyCandidate");
    ASSERT_EQ(workspace().candidates.all().size(), 1);
    EXPECT_EQ(candidate().id, third);
    EXPECT_TRUE(candidate().isComplete());
}

TEST_F(Pointing, ASelectionIsTypedAndTheKeysGoBackToTheTimeline)
{
    typeTimes("0:01.5", "2,25");
    EXPECT_EQ(workspace().timeline.selection(), mix.during(1.5, 2.25));
    EXPECT_EQ(QApplication::focusWidget()->objectName(), "timeline");
    typeTimes("3", "1:00:00");
    EXPECT_EQ(workspace().timeline.selection(), mix.during(3, 6));
    typeTimes("soon", "4");
    EXPECT_EQ(workspace().timeline.selection(), mix.during(3, 4));
    EXPECT_THAT(banner(), HasSubstr("“soon” is no time"));

    press(Qt::Key_T);
    type("1");
    press(Qt::Key_Escape);
    EXPECT_EQ(workspace().timeline.selection(), mix.during(3, 4));
}

} // namespace
} // namespace sordino::test
