#include "app/gui/models/candidates.h"
#include "app/gui/models/noise_model.h"
#include "core/document/preset.h"
#include "tests/app/gui/window_test.h"

#include "core/stages/stage_list.h"
#include <QCheckBox>
#include <QLabel>
#include <QToolButton>

namespace sordino::test {
namespace {

TEST_F(Window, APresetIsSavedUsedAfterARestartAndDeleted)
{
    const auto saveAs = [&](const QString& name, const QString& button) {
        pick({"Noise", "Presets", "Save these settings…"});
        type(name);
        EXPECT_EQ(find<QToolButton>("confirmPresetButton").text(), button);
        press(Qt::Key_Return);
        waitUntilIdle();
    };
    openThroughDialog(input);
    choose("method", "Wiener");
    saveAs("A hall 2/b", "Save");
    setParameter("reduction", "7");
    saveAs("A hall 2/b", "Replace");
    const Settings saved = workspace().candidates.treatment().steps.front().settings;
    EXPECT_EQ(PresetLibrary().find("A hall 2/b").steps.front().settings, saved);

    restart();
    openThroughDialog(input);
    waitUntil([] { return !isWorkingInBackground(); });
    pick({"Noise", "Presets", "A hall 2/b"});
    EXPECT_EQ(workspace().candidates.treatment().steps.front().settings, saved);

    pick({"Noise", "Presets", "Delete", "A hall 2/b"});
    waitUntilIdle();
    EXPECT_THAT(PresetLibrary().list().presets, testing::Each(testing::Property(&Preset::isBuiltIn, true)));
}

TEST_F(Window, WhatIsTickedIsWhatIsExported)
{
    const auto ticks = [this] { return find<QCheckBox>("denoiseOn").isChecked(); };
    openThroughDialog(input);
    EXPECT_FALSE(ticks());
    exportTo(output);
    EXPECT_EQ(samplesOf(load(output)), samplesOf(load(input)));

    pick({"Noise", "Presets", "Cassette"});
    EXPECT_TRUE(ticks());
    exportTo(folder / "treated.wav");
    EXPECT_GT(snrImprovementDb(mix, load(folder / "treated.wav"), mix.noisy.range()), 3);

    waitUntilIdle();
    click("apply");
    EXPECT_FALSE(ticks());
    click(find<QCheckBox>("denoiseOn"));
    EXPECT_TRUE(ticks());
    EXPECT_EQ(workspace().candidates.heard(), Heard::Result);
}

TEST_F(Window, TheActivePresetIsNamedAndGoesOnToTheNextRecordingOnlyIfAsked)
{
    const QLabel& name = find<QLabel>("activePreset");
    openThroughDialog(input);
    EXPECT_FALSE(name.isVisible());
    pick({"Noise", "Presets", "Old record"});
    EXPECT_EQ(name.text(), "Preset: Old record");
    setParameter("reduction", "7");
    EXPECT_EQ(name.text(), "Preset: Old record, changed");

    openInstead(input);
    EXPECT_EQ(workspace().candidates.treatment(), usualTreatment());
    EXPECT_FALSE(name.isVisible());

    pick({"Noise", "Presets", "Cassette"});
    pick({"Noise", "Presets", "Keep these steps for the next recording"});
    openInstead(input);
    EXPECT_EQ(workspace().candidates.treatment().steps, PresetLibrary().find("Cassette").steps);
    EXPECT_TRUE(name.isVisible());
    EXPECT_EQ(name.text(), "Preset: Cassette");
}

TEST_F(Window, APresetGoesThroughAFileAndAMistakeInItIsNamed)
{
    const std::string file = folder / "mine.json";
    const auto useFile = [&] {
        pick({"Noise", "Presets", "Use a preset file…"});
        answerFileDialog(file);
        waitUntilIdle();
    };
    openThroughDialog(input);
    const Settings written = workspace().candidates.treatment().steps.front().settings;
    pick({"Noise", "Presets", "Write these settings to a file…"});
    answerFileDialog(file);
    waitUntilIdle();
    EXPECT_ANY_THROW(pick({"Noise", "Presets", "lms-fast"}));
    workspace().candidates.setTreatment(usualTreatment().withMethod(methodById("lms")));
    pick({"Noise", "Presets", "lms-fast"});
    ASSERT_NE(workspace().candidates.treatment().steps.front().settings, written);
    useFile();
    EXPECT_EQ(workspace().candidates.treatment().steps.front().settings, written);

    writeBytes(
        file,
        R"({"format": "sordino-preset", "version": 1, "method": "wiener", "settings": {"overlap": 3}})");
    useFile();
    EXPECT_THAT(banner(), testing::AllOf(HasSubstr("mine.json"), HasSubstr("overlap must be from 50")));
    EXPECT_EQ(workspace().candidates.treatment().steps.front().settings, written);
}

TEST_F(Window, ANoiseProfileIsSavedAndServesAnotherRecording)
{
    const std::string file = folder / "room.json";
    openThroughDialog(input);
    select(0.1, 0.9);
    press(Qt::Key_N);
    pick({"Noise", "Save noise profile…"});
    answerFileDialog(file);
    waitUntilIdle();
    const NoiseProfile measured = workspace().noise.estimate().value().track.nearest(0);

    openThroughDialog(saveWav(folder / "other.wav", voiceInNoise(1, 8000).noisy));
    pick({"Noise", "Load noise profile…"});
    answerFileDialog(file);
    waitUntilIdle();
    EXPECT_EQ(workspace().noise.estimate().value().track.nearest(0), measured);
    EXPECT_THAT(find<QLabel>("noiseStatus").text().toStdString(), HasSubstr("room.json"));
}

} // namespace
} // namespace sordino::test
