#include "app/gui/models/candidates.h"
#include "app/gui/models/document.h"
#include "core/io/audio_reader.h"
#include "tests/app/gui/window_test.h"
#include "widgets/panels/spectrum_plot.h"
#include "widgets/timeline/timeline_model.h"

#include <QDropEvent>
#include <QLabel>
#include <QMimeData>

namespace sordino::test {
namespace {

TEST_F(Window, OpenSelectNoiseDenoiseAndExport)
{
    const std::string source = bytesOf(input);
    openThroughDialog(input);
    EXPECT_EQ(window->windowTitle(), "take.wav – Sordino");

    select(0.1, 0.9);
    click("useAsNoise");
    click("denoise");
    waitUntilIdle();
    EXPECT_EQ(find<QLabel>("noiseStatus").text(), "From your region, −30\u00a0dBFS");
    EXPECT_EQ(workspace().candidates.heard(), Heard::Result);
    press(Qt::Key_A);
    EXPECT_EQ(workspace().candidates.heard(), Heard::Original);
    click("showSpectrum");
    waitUntil([&] { return find<SpectrumPlot>().curves().size() == 3; });

    exportTo(output);
    EXPECT_THAT(banner(), HasSubstr("Exported B (Auto)"));
    const Audio exported = load(output);
    EXPECT_EQ(AudioReader(output).info().format, SampleFormat::Pcm16);
    EXPECT_EQ(exported.frames(), mix.noisy.frames());
    EXPECT_GT(snrImprovementDb(mix, exported, mix.during(1, 5)), 6);
    EXPECT_NEAR(levelDb(exported, mix.during(5.3, 6)), -30 - 20, 1.5);
    EXPECT_TRUE(bytesOf(input) == source);
}

TEST_F(Window, OneClickFindsTheNoiseAndShowsWhereItListened)
{
    QMimeData dropped;
    dropped.setUrls({QUrl::fromLocalFile(QString::fromStdString(input))});
    QDragEnterEvent enter({200, 200}, Qt::CopyAction | Qt::MoveAction, &dropped, Qt::LeftButton,
                          Qt::ShiftModifier);
    QDropEvent drop({200, 200}, Qt::CopyAction | Qt::MoveAction, &dropped, Qt::LeftButton, Qt::ShiftModifier);
    QCoreApplication::sendEvent(window.get(), &enter);
    QCoreApplication::sendEvent(window.get(), &drop);
    EXPECT_EQ(drop.dropAction(), Qt::CopyAction);
    waitUntilIdle();

    press(Qt::CTRL | Qt::Key_D);
    waitUntilIdle();
    EXPECT_EQ(find<QLabel>("noiseStatus").text(), "Found in the pauses, −30\u00a0dBFS");
    EXPECT_EQ(workspace().timeline.listened().size(), 2);
    EXPECT_GT(snrImprovementDb(mix, candidate().result, mix.during(1, 5)), 6);
}

TEST_F(Window, DenoiseTakesASelectionAsTheNoise)
{
    openThroughDialog(input);
    select(5.2, 5.9);
    click("denoise");
    waitUntil([&] { return !workspace().document.regions().empty(); });
    ASSERT_EQ(workspace().document.regions().size(), 1);
    EXPECT_NEAR(secondsAt(workspace().document.regions()[0].start), 5.2, 0.02);
    waitUntilIdle();
    EXPECT_LT(levelDb(candidate().result, mix.during(0, 0.7)), -45);
}

TEST_F(Window, DenoiseDoesNotTakeWhatWasCopiedPastedOrSilencedAsTheNoise)
{
    openThroughDialog(input);
    const auto expectNoRegionAfterDenoise = [&] {
        waitUntilIdle();
        ASSERT_FALSE(workspace().timeline.selection().empty());
        click("denoise");
        EXPECT_TRUE(workspace().document.regions().empty());
    };
    select(2, 3);
    press(Qt::CTRL | Qt::Key_C);
    expectNoRegionAfterDenoise();
    select(3.5, 4);
    press(Qt::CTRL | Qt::Key_V);
    expectNoRegionAfterDenoise();
    select(1.5, 2.5);
    press(Qt::CTRL | Qt::Key_L);
    expectNoRegionAfterDenoise();
}

TEST_F(Window, DenoiseOnlyThisLeavesTheRestAsItIs)
{
    openThroughDialog(input);
    select(3, 5.9);
    click("denoiseSelection");
    exportTo(output);
    EXPECT_TRUE(samplesOf(load(output), mix.during(0, 2.9)) == samplesOf(load(input), mix.during(0, 2.9)));
    EXPECT_LT(levelDb(load(output), mix.during(5.3, 5.8)), -45);

    click("denoise");
    EXPECT_EQ(candidate().treatment.range, std::nullopt);
    EXPECT_TRUE(workspace().document.regions().empty());
}

TEST_F(Window, GeneratedControlsChangeTheResultThatIsExported)
{
    openThroughDialog(input);
    press(Qt::CTRL | Qt::Key_D);
    setParameter("reduction", "6");
    choose("method", "Spectral subtraction");
    setParameter("alpha", "4");
    exportTo(output, "float");

    EXPECT_EQ(AudioReader(output).info().format, SampleFormat::Float);
    EXPECT_NEAR(levelDb(load(output), mix.during(5.3, 6)), -30 - 6, 0.3);
    EXPECT_EQ(largestDifference(samplesOf(load(output)), samplesOf(candidate().result)), 0);

    // The focus is still in the number box.
    press(Qt::Key_R);
    EXPECT_EQ(workspace().candidates.heard(), Heard::Removed);
}

TEST_F(Window, LearnsTheNoiseFromAnotherFile)
{
    openThroughDialog(input);
    pick({"Noise", "Learn noise from a file…"});
    answerFileDialog(saveWav(folder / "<b>fan.wav", audioOf(44100, {whiteNoise(0.05, 1, 44100)})));
    waitUntilIdle();
    EXPECT_EQ(find<QLabel>("noiseStatus").text(), "From “<b>fan.wav”, −26\u00a0dBFS");
    EXPECT_EQ(find<QLabel>("noiseStatus").textFormat(), Qt::PlainText);
    click("denoise");
    waitUntilIdle();
    EXPECT_GT(snrImprovementDb(mix, candidate().result, mix.during(1, 5)), 6);
}

TEST_F(Window, DenoiseThatIsClickedWhileLoadingStartsOnceAllIsThere)
{
    Document& document = workspace().document;
    document.open(firstRevision({.audio = mix.noisy.slice({0, 8000}), .info = {}}), mix.noisy.frames());
    click("denoise");
    EXPECT_THAT(banner(), HasSubstr("as soon as the recording has loaded"));
    document.extend({.audio = mix.noisy.slice({0, 16000}), .info = {}}, false);
    EXPECT_TRUE(workspace().candidates.all().empty());
    document.extend({.audio = mix.noisy, .info = {}}, true);
    waitUntilIdle();
    EXPECT_GT(snrImprovementDb(mix, candidate().result, mix.noisy.range()), 5);
    EXPECT_EQ(banner(), "");
}

TEST_F(Window, DenoiseThatIsClickedWhileLoadingIsNotCarriedOnToAnotherRecording)
{
    workspace().document.open(firstRevision({.audio = mix.noisy.slice({0, 8000}), .info = {}}),
                              mix.noisy.frames());
    click("denoise");
    openThroughDialog(input);
    EXPECT_TRUE(workspace().candidates.all().empty());
}

TEST_F(Window, ApplyChangesTheOriginalAndUndoBringsItBack)
{
    openThroughDialog(input);
    const Audio original = workspace().document.audio();
    click("denoise");
    waitUntilIdle();
    EXPECT_TRUE(workspace().document.audio() == original);
    const Audio result = candidate().result;

    click("apply");
    EXPECT_TRUE(workspace().document.audio() == result);
    EXPECT_TRUE(workspace().candidates.all().empty());
    press(Qt::CTRL | Qt::Key_Z);
    EXPECT_TRUE(workspace().document.audio() == original);
    EXPECT_EQ(workspace().candidates.all().size(), 1);
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
    exportTo(output, "float");
    EXPECT_EQ(largestDifference(samplesOf(load(output)), samplesOf(result)), 0);
}

} // namespace
} // namespace sordino::test
