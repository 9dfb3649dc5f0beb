#include "core/measure/loudness.h"
#include "tests/app/cli/command_line_fixture.h"
#include "tests/support/faults.h"
#include "tests/support/scenes.h"

#include <nlohmann/json.hpp>

#include <fstream>

namespace sordino::test {
namespace {

class CheckOnCommandLine : public CommandLine {
protected:
    CheckOnCommandLine()
    {
        saveWav(input,
                audioOf(kSceneRate,
                        {withShareClipped(0.02, sum(sentence(0), mainsHum(50, 0.01, 8, kSceneRate)))}),
                SampleFormat::Pcm16);
    }

    static Words valuesOf(const nlohmann::json& list, const char* key)
    {
        Words values;
        std::ranges::transform(list, std::back_inserter(values),
                               [&](const nlohmann::json& each) { return each.at(key); });
        return values;
    }

    Words stagesRunWith(Words options) const
    {
        options.insert(options.end(), {"--force", "--json"});
        return valuesOf(nlohmann::json::parse(denoise(options).out).at("files").at(0).at("stages"), "id");
    }
};

TEST_F(CheckOnCommandLine, SaysWhatEachFileOfAFolderHasAndGoesOnPastABadOne)
{
    std::ofstream(folder / "bad.wav") << "no sound";
    const Outcome outcome = run({"check", folder / "", "--json"});
    EXPECT_EQ(outcome.exitCode, 1);
    const auto files = nlohmann::json::parse(outcome.out).at("files");
    EXPECT_THAT(files.at(0).at("error").get<std::string>(), HasSubstr("bad.wav"));
    EXPECT_EQ(files.at(1).at("content"), "speech");
    EXPECT_THAT(valuesOf(files.at(1).at("findings"), "problem"), testing::IsSupersetOf({"hum", "clipping"}));
    EXPECT_THAT(run({"check", input}).out, testing::ContainsRegex("hum at 50 Hz.*--restore adds dehum"));
}

TEST_F(CheckOnCommandLine, OnlyRestoreActsOnItAlsoFromAPreset)
{
    EXPECT_THAT(stagesRunWith({}), ElementsAre("auto"));
    EXPECT_THAT(stagesRunWith({"--restore"}), ElementsAre("declip", "dehum", "auto"));
    EXPECT_EQ(Process({"env", "XDG_CONFIG_HOME=" + folder / "", SORDINO_CLI, "presets", "--save", "mine",
                       "--restore", "--level"})
                  .wait()
                  .exitCode,
              0);
    EXPECT_THAT(stagesRunWith({"--preset", folder / "sordino/presets/mine.json"}),
                ElementsAre("declip", "dehum", "auto", "level"));
}

TEST_F(CheckOnCommandLine, DropoutsInTalkAreHealedByRestoreOrByTheirFlag)
{
    const Samples talk = sentence(0);
    const std::vector<FrameRange> holes = holesInLoudParts(talk, 0.01, kSceneRate);
    saveWav(input, audioOf(kSceneRate, {withHoles(talk, holes)}));
    EXPECT_THAT(stagesRunWith({"--heal", "--declip"}), ElementsAre("declip", "heal", "auto"));
    EXPECT_THAT(stagesRunWith({"--restore", "--reduction", "0"}), ElementsAre("heal", "auto"));
    EXPECT_GT(snrDb(talk, samplesOf(load(output))), snrDb(talk, withHoles(talk, holes)) + 6);
}

TEST_F(CheckOnCommandLine, LoudnessComesLastAndIsNotInWhatWasRemoved)
{
    EXPECT_THAT(stagesRunWith({"--loudness", "-23", "--level", "--highpass", "60"}),
                ElementsAre("auto", "highpass", "level", "loudness"));
    EXPECT_NEAR(integratedLufs(load(output), 0).value(), -23, 0.1);
    stagesRunWith({"--removed", "--loudness", "-14"});
    const std::string removed = bytesOf(output);
    stagesRunWith({"--removed"});
    EXPECT_TRUE(bytesOf(output) == removed);
    EXPECT_THAT(denoise({"--loudness", "16"}).err, HasSubstr("loudness"));
}

} // namespace
} // namespace sordino::test
