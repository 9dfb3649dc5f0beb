// What the user is about to click must stay where it is.

#include "app/gui/models/candidates.h"
#include "app/gui/models/feedback.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/scenes.h"
#include "widgets/panels/banner.h"
#include "widgets/text.h"
#include "widgets/timeline/lane_plot.h"

#include <QToolButton>

namespace sordino::test {
namespace {

class Steadiness : public Window {
protected:
    QRect placeOf(const QWidget& widget) const
    {
        return {widget.mapTo(window.get(), QPoint()), widget.size()};
    }

    /// Counts the turns of the event loop in which the widget is elsewhere, until `isOver`.
    int movesOf(const QWidget& widget, const std::function<bool()>& isOver) const
    {
        const QRect place = placeOf(widget);
        int moves = 0;
        waitUntil([&] {
            moves += placeOf(widget) != place ? 1 : 0;
            return isOver();
        });
        waitUntilSettled();
        return moves + (placeOf(widget) != place ? 1 : 0);
    }
};

TEST_F(Steadiness, ControlsStayWhileTheCheckUpAndTheNoiseComeAndGo)
{
    openThroughDialog(saveWav(input, inFaintHiss(sentence(0)).noisy));
    waitUntilSettled();
    const auto& reduction = find<QWidget>("reduction");
    const auto isDone = [&] { return candidate().isSurveyed; };
    click("denoise");
    EXPECT_EQ(movesOf(reduction, isDone), 0);
    const QRect place = placeOf(reduction);
    select(1, 2);
    press(Qt::Key_N);
    waitUntilIdle();
    select(0.2, 0.4);
    press(Qt::Key_Delete);
    EXPECT_EQ(movesOf(reduction, isDone), 0);
    EXPECT_EQ(placeOf(reduction), place);
}

TEST_F(Steadiness, StepsStayWhileTheirFindingsComeAndGo)
{
    openThroughDialog(saveWav(input, inFaintHiss(sentence(0)).noisy));
    pick({"Noise", "Presets", "Podcast"});
    waitUntil([&] { return candidate().isSurveyed; });
    waitUntilSettled();
    setParameter("reduction", "12");
    EXPECT_EQ(movesOf(find<QWidget>("loudnessOn"), [&] { return candidate().isSurveyed; }), 0);
    const auto& add = find<QToolButton>("addStepButton");
    EXPECT_EQ(add.visibleRegion(), QRegion(add.rect()));
}

TEST_F(Steadiness, ABannerMovesNothingAndShowsAllItsText)
{
    openThroughDialog(input);
    waitUntilSettled();
    const QRect before = placeOf(lane(0));
    workspace().feedback.warn(QStringLiteral("It was lowered by 3 dB. ").repeated(20));
    waitUntilSettled();
    const auto& banner = find<Banner>();
    EXPECT_EQ(placeOf(lane(0)), before);
    EXPECT_TRUE(before.contains(placeOf(banner)));
    EXPECT_GE(banner.height(), banner.heightForWidth(banner.width()));
}

TEST_F(Steadiness, ExportStaysOnTheToolBarOfANarrowWindow)
{
    openThroughDialog(input);
    click("denoise");
    window->resize(1000, 700);
    waitUntil([&] { return window->width() == 1000; });
    waitUntilSettled();
    EXPECT_TRUE(find<QToolButton>("exportAudioButton").isVisible());
}

TEST(Text, ANumberKeepsItsUnitOnItsLine)
{
    EXPECT_EQ(Text::withUnitsBound("−16 LUFS, 3 dB and 2 steps at 5 kHz").replace(QChar::Nbsp, '_'),
              "−16_LUFS, 3_dB and 2 steps at 5_kHz");
}

} // namespace
} // namespace sordino::test
