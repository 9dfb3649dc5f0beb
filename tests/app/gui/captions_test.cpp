#include "app/gui/actions.h"
#include "app/gui/models/candidates.h"
#include "core/stages/stage_list.h"
#include "tests/app/gui/window_test.h"
#include "widgets/timeline/lane_caption.h"
#include "widgets/timeline/lane_plot.h"

#include <QFrame>
#include <QLabel>
#include <QToolButton>

namespace sordino::test {
namespace {

class Captioning : public Window {
protected:
    Captioning()
    {
        window->resize(1280, 720);
        openThroughDialog(input);
    }

    /// All that can be read of a lane's caption.
    std::string captionOf(int index) const
    {
        waitUntilSettled();
        const auto& caption = *lane(index).parentWidget()->findChild<LaneCaption*>();
        const QString below = caption.overflow()->isVisible() ? caption.overflow()->text() : QString();
        return QString(caption.shownText() + below).replace(QChar::Nbsp, ' ').toStdString();
    }

    QRect placeInWindow(const QWidget& widget) const
    {
        return {widget.mapTo(window.get(), QPoint()), widget.size()};
    }
};

TEST_F(Captioning, ShowsWhatSetsALaneApartWholeAndLeavesOutWhatAllShare)
{
    click("denoise");
    Treatment treatment = workspace().candidates.treatment();
    treatment.steps.insert(treatment.steps.begin(), {Settings(stageById("dehum"))});
    workspace().candidates.setTreatment(treatment);
    waitUntilIdle();
    EXPECT_THAT(captionOf(1), testing::EndsWith("less noise, with de-hum"));

    press(Qt::CTRL | Qt::Key_K);
    treatment.steps.back().settings.set("reduction", "7");
    treatment.steps.back().settings.set("content", "speech");
    treatment.steps.push_back({Settings(stageById("loudness"))});
    workspace().candidates.setTreatment(treatment);
    waitUntilIdle();
    EXPECT_THAT(captionOf(1), testing::AllOf(HasSubstr("Reduction 7 dB"), HasSubstr("Keep: Voice only"),
                                             HasSubstr("normalisation"), testing::Not(HasSubstr("hum"))));
    EXPECT_THAT(captionOf(2), testing::MatchesRegex("[0-9]+ dB less noise"));
}

TEST_F(Captioning, BsButtonNamesEveryLaneWholeAndStaysInPlace)
{
    press(Qt::CTRL | Qt::Key_K);
    waitUntilIdle();
    waitUntilSettled();
    const auto& button = find<QToolButton>("hearResultButton");
    const QRect place = placeInWindow(button);
    for (int index = 0; index < 5; ++index) {
        press(Qt::Key_1 + index);
        waitUntilSettled();
        EXPECT_EQ(button.text(), "B  " + workspace().candidates.nameOf(candidate(index)));
        EXPECT_GE(button.width(), button.sizeHint().width());
        EXPECT_EQ(placeInWindow(button), place);
    }
}

TEST_F(Captioning, AIsCalledTheOriginalOnlyWhileItsSoundIsUnedited)
{
    const auto namesOfA = [&] {
        return (lane(0).parentWidget()->accessibleName() + ", " +
                workspace().actions.hearOriginal->iconText())
            .toStdString();
    };
    select(0.1, 0.6);
    click("useAsNoise");
    EXPECT_EQ(namesOfA(), "Original, A  Original");
    select(1, 2);
    press(Qt::Key_Delete);
    waitUntilIdle();
    EXPECT_EQ(namesOfA(), "Edited, A  Edited");
    press(Qt::CTRL | Qt::Key_Z);
    EXPECT_EQ(namesOfA(), "Original, A  Original");
}

TEST_F(Captioning, TheSelectionsBarHidesNoSound)
{
    press(Qt::CTRL | Qt::Key_K);
    waitUntilIdle();
    const auto& bar = find<QFrame>("selectionBar");
    for (const double start : {0.1, 2.0, 3.5}) {
        select(start, start + 0.4);
        ASSERT_TRUE(bar.isVisible());
        EXPECT_TRUE(bar.parentWidget()->rect().contains(bar.geometry()));
        for (int index = 0; index <= 5; ++index) {
            EXPECT_FALSE(placeInWindow(bar).intersects(placeInWindow(lane(index)))) << index;
        }
    }
}

} // namespace
} // namespace sordino::test
