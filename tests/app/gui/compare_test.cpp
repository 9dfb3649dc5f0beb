#include "app/gui/models/candidates.h"
#include "app/gui/models/check_up_model.h"
#include "app/gui/models/document.h"
#include "app/gui/models/noise_model.h"
#include "core/stages/denoise/auto_parameters.h"
#include "tests/app/gui/window_test.h"
#include "tests/support/denoising.h"
#include "widgets/panels/bar_chart.h"
#include "widgets/panels/results_table.h"
#include "widgets/panels/spectrum_plot.h"
#include "widgets/timeline/lane_plot.h"

#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QScrollArea>
#include <QTableView>
#include <QTest>

namespace sordino::test {
namespace {

using testing::Not;

class Comparing : public Window {
protected:
    void compareAndWait(const std::string& path)
    {
        openThroughDialog(path);
        press(Qt::CTRL | Qt::Key_K);
        waitUntil([&] { return workspace().checkUp.result().has_value(); });
        waitForFigures();
    }

    void waitForFigures() const
    {
        waitUntil([&] {
            return std::all_of(all.begin(), all.end(),
                               [](const Candidate& each) { return each.figures.has_value(); });
        });
    }

    void sortBy(int column) const
    {
        const QHeaderView& header = *find<ResultsTable>().findChild<QTableView*>()->horizontalHeader();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {},
                          {header.sectionViewportPosition(column) + 15, 5});
    }

    /// Everything that can be read in the window.
    std::string visibleText() const
    {
        QStringList texts;
        for (const QWidget* const widget : window->findChildren<QWidget*>()) {
            if (widget->isVisible()) {
                texts << widget->property("text").toString() << widget->property("currentText").toString()
                      << widget->toolTip();
            }
        }
        return texts.join(' ').toStdString();
    }

    const Candidates& candidates = workspace().candidates;
    const std::vector<Candidate>& all = candidates.all();
};

TEST_F(Comparing, GivesEachUsualMethodALaneWithFiguresAndACurve)
{
    compareAndWait(input);
    ASSERT_EQ(all.size(), 6);
    EXPECT_NE(all.back().treatment.method()->choice<AutoMode>(kAutoMode), AutoMode::Automatic);
    for (const Candidate& each : all) {
        EXPECT_GT(snrImprovementDb(mix, each.result, mix.during(1, 5)), 4);
        EXPECT_GT(each.figures->noiseRemovedDb.value(), 5);
        EXPECT_GT(each.figures->renderSeconds.value(), 0);
    }
    click("showSpectrum");
    waitUntil([&] { return find<SpectrumPlot>().curves().size() == 8; });
    press(Qt::CTRL | Qt::Key_K);
    EXPECT_EQ(all.size(), 6);
}

TEST_F(Comparing, KeysClicksAndTheTableAllChooseB)
{
    compareAndWait(input);
    press(Qt::Key_A);
    press(Qt::Key_4);
    EXPECT_EQ(candidates.current(), &all[3]);
    EXPECT_EQ(candidates.heard(), Heard::Result);

    clickAt(pointAt(3, 5), 5);
    EXPECT_EQ(find<QComboBox>("method").currentText(), candidates.nameOf(all[4]));
    find<ResultsTable>().findChild<QTableView*>()->setFocus();
    press(Qt::Key_Up);
    EXPECT_EQ(candidates.current(), &all[3]);

    exportTo(output, "float");
    EXPECT_EQ(largestDifference(samplesOf(load(output)), samplesOf(all[3].result)), 0);
}

TEST_F(Comparing, LanesAreAddedRenamedAndRemovedAndNineStayReadable)
{
    compareAndWait(input);
    click("addCandidate");
    EXPECT_EQ(candidates.nameOf(all[6]), "Auto (3)");
    press(Qt::Key_F2);
    type("A & b 1");
    press(Qt::Key_Return);
    EXPECT_EQ(candidates.nameOf(all[6]), "A & b 1");
    for (int more = 0; more < 2; ++more) {
        pick({"Compare", "Add a method", "Wiener"});
    }
    click("addCandidate");
    ASSERT_EQ(all.size(), 9);
    waitForFigures();
    waitUntilSettled();
    for (int index = 0; index <= 9; ++index) {
        const QWidget& viewport = *find<QWidget>("timeline").findChild<QScrollArea*>()->viewport();
        const QRect place(lane(index).mapTo(&viewport, QPoint()), lane(index).size());
        EXPECT_GE(place.intersected(viewport.rect()).height(), 64) << index;
        EXPECT_GE(lane(index).width(), 230) << index;
    }
    press(Qt::Key_7);
    press(Qt::CTRL | Qt::Key_Delete);
    EXPECT_EQ(all.size(), 8);
    EXPECT_THAT(visibleText(), Not(HasSubstr("A & b")));
}

TEST_F(Comparing, ALaneCanShowWhatWasRemoved)
{
    openThroughDialog(input);
    click("denoise");
    const auto pauseLightness = [&] {
        const QImage pause = lane(1).grab(QRect(pointAt(0.1, 1, 0.5), pointAt(0.6, 1, 0.9))).toImage();
        return qGray(pause.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0));
    };
    waitUntil([&] { return candidate().isComplete() && pauseLightness() > 40 && pauseLightness() < 120; });
    const int result = pauseLightness();
    click("laneRemoved");
    waitUntil([&] { return pauseLightness() > result + 30; });
    EXPECT_TRUE(candidate().showsRemoved);
}

TEST_F(Comparing, ACleanVersionAddsTrueFiguresThatSortChartAndSave)
{
    compareAndWait(input);
    pick({"Compare", "Load a clean version…"});
    answerFileDialog(saveWav(folder / "short.wav", mix.clean.slice({0, 100})));
    waitUntilIdle();
    EXPECT_FALSE(workspace().document.clean());
    EXPECT_THAT(banner(), HasSubstr("short.wav"));

    pick({"Compare", "Load a clean version…"});
    answerFileDialog(saveWav(folder / "clean.wav", mix.clean));
    waitUntilIdle();
    waitForFigures();
    EXPECT_NEAR(find<BarChart>().bars().at(1).value, snrImprovementDb(mix, all[1].result, mix.noisy.range()),
                0.01);

    sortBy(5);
    std::vector<double> gains;
    for (const int id : find<ResultsTable>().shownOrder()) {
        gains.push_back(candidates.find(id)->figures->snrImprovementDb.value());
    }
    EXPECT_TRUE(std::is_sorted(gains.rbegin(), gains.rend()));

    press(Qt::Key_F2);
    type("=SUM(A1)");
    press(Qt::Key_Return);
    pick({"Compare", "Save the table as CSV…"});
    answerFileDialog(folder / "table");
    waitUntilIdle();
    EXPECT_THAT(bytesOf(folder / "table.csv"),
                testing::AllOf(HasSubstr("\"SNR gain [dB]\""), HasSubstr("\r\n\"'=SUM(A1)\",\"auto\",")));
    pick({"Compare", "Save the view as PNG…"});
    answerFileDialog(folder / "view.png");
    waitUntilIdle();
    EXPECT_GT(QImage(QString::fromStdString(folder / "view.png")).width(), 800);
}

TEST_F(Comparing, EveryFigureThatPrintsAsTheBestIsBold)
{
    std::vector<ResultRow> rows;
    for (const auto removedDb : std::vector<std::optional<double>>{19.96, 20.04, 19.9, std::nullopt}) {
        ResultFigures figures;
        figures.noiseRemovedDb = removedDb;
        rows.push_back({static_cast<int>(rows.size()), "Lane", figures, false});
    }
    ResultsTable table;
    table.setResults({kFigureColumns.front()}, rows);
    const QAbstractItemModel& cells = *table.findChild<QTableView*>()->model();
    const auto isBold = [&](int row) { return cells.index(row, 2).data(Qt::FontRole).value<QFont>().bold(); };
    EXPECT_THAT((std::array{isBold(0), isBold(1), isBold(2), isBold(3)}),
                testing::ElementsAre(true, true, false, false));
}

TEST_F(Comparing, ABlindTestHidesEveryNameUntilThePick)
{
    compareAndWait(input);
    EXPECT_THAT(visibleText(), HasSubstr("Wiener"));
    click("blindTest");
    for (const auto key : {Qt::Key_5, Qt::Key_4, Qt::Key_3, Qt::Key_1, Qt::Key_2}) {
        press(key);
        EXPECT_THAT(visibleText(), Not(HasSubstr("Wiener")));
    }
    EXPECT_FALSE(find<ResultsTable>().isVisible());
    const int picked = candidates.current()->id;
    click("pick");
    EXPECT_EQ(all[1].id, picked);
    EXPECT_THAT(banner(), HasSubstr("You picked 2: " + candidates.nameOf(all[1]).toStdString()));
    EXPECT_THAT(visibleText(), HasSubstr("Wiener"));
}

TEST_F(Comparing, StoppingABlindTestPutsTheLanesAndBBack)
{
    compareAndWait(input);
    press(Qt::Key_3);
    const int chosen = candidates.current()->id;
    for (const auto key : {Qt::Key_1, Qt::Key_2, Qt::Key_4}) {
        click("blindTest");
        press(key);
        click("abandon");
        EXPECT_TRUE(std::ranges::is_sorted(all, {}, &Candidate::id));
        EXPECT_EQ(candidates.current()->id, chosen);
    }
}

TEST_F(Comparing, AnEditInMidRenderLeavesNothingOfTheOldSettings)
{
    openThroughDialog(saveLongRecording());
    choose("method", "Multiresolution");
    click("denoise");
    waitUntil([&] { return candidate().rendered.length() > 0; });
    choose("method", "Wiener");
    setParameter("reduction", "7");
    ASSERT_FALSE(candidate().isComplete());
    waitUntilIdle();
    const ChainInput afresh =
        chainInputOf(*workspace().document.revision(), {}, {workspace().store, Keeping::All});
    const Treatment wanted{{{Settings(methodById("wiener")).set("reduction", "7")}}};
    EXPECT_TRUE(samplesOf(candidate().result) == samplesOf(render(runChain(afresh, wanted))));
}

TEST_F(Comparing, EveryLaneGetsThePartInViewBeforeAnyGetsTheRest)
{
    openThroughDialog(saveLongRecording());
    select(500, 530);
    press(Qt::CTRL | Qt::Key_E);
    press(Qt::Key_Escape);
    press(Qt::CTRL | Qt::Key_K);
    const auto hasTheView = [&](const Candidate& each) {
        return each.rendered.contains(mix.during(500, 530));
    };
    waitUntil([&] { return std::all_of(all.begin(), all.end(), hasTheView); });
    for (const Candidate& each : all) {
        EXPECT_LT(each.shareRendered(), 0.5);
    }
}

TEST_F(Comparing, OpeningAnotherFileOrQuittingInMidRenderIsSafe)
{
    const std::string longer = saveLongRecording();
    openThroughDialog(longer);
    press(Qt::CTRL | Qt::Key_K);
    waitUntil([&] { return candidate().rendered.length() > 0; });
    openInstead(input);
    press(Qt::CTRL | Qt::Key_K);
    waitUntilIdle();
    ASSERT_FALSE(all.empty());
    for (const Candidate& each : all) {
        EXPECT_EQ(each.result.frames(), mix.noisy.frames());
    }

    openInstead(longer);
    press(Qt::CTRL | Qt::Key_K);
    waitUntil([&] { return candidate().rendered.length() > 0; });
    press(Qt::CTRL | Qt::Key_Q);
    agreeToDiscard();
    EXPECT_FALSE(window->isVisible());
}

TEST_F(Comparing, EveryControlHasANameAndIsReachedWithTab)
{
    compareAndWait(input);
    QSet<QWidget*> reached;
    for (int step = 0; step < 120; ++step) {
        press(Qt::Key_Tab);
        reached.insert(window->focusWidget());
    }
    for (QWidget* const widget : window->findChildren<QWidget*>()) {
        const bool control = widget->inherits("QAbstractButton") || widget->inherits("QAbstractSlider") ||
                             widget->inherits("QAbstractSpinBox") || widget->inherits("QComboBox");
        if (control && widget->isVisible() && widget->isEnabled() && !widget->inherits("QScrollBar")) {
            const QAccessibleInterface* const accessible = QAccessible::queryAccessibleInterface(widget);
            const QString name = accessible->text(QAccessible::Name);
            EXPECT_FALSE(name.isEmpty()) << widget->metaObject()->className();
            EXPECT_TRUE(reached.contains(widget)) << name.toStdString();
        }
    }
}

} // namespace
} // namespace sordino::test
