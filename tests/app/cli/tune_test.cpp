#include "core/document/preset.h"
#include "tests/app/cli/command_line_fixture.h"

#include "core/stages/stage_list.h"
#include <nlohmann/json.hpp>

namespace sordino::test {
namespace {

class TuneCommand : public CommandLine {
protected:
    Outcome tune(Words options) const
    {
        options.insert(options.begin(),
                       {"tune", input, "--clean", clean, "--method", "subtraction", "--noise", "0:1"});
        return run(options);
    }

    std::string clean = saveWav(folder / "clean.wav", mix.clean);
    std::string preset = folder / "tuned.json";
};

TEST_F(TuneCommand, WritesAPresetThatGivesTheSnrItReports)
{
    const Outcome outcome = tune({"--set", "alpha=6", "-o", preset, "--json"});
    ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
    const auto report = nlohmann::json::parse(outcome.out);
    EXPECT_GT(report["snr_db"].get<double>(), report["start_snr_db"].get<double>() + 3);

    ASSERT_EQ(denoise({"--preset", preset, "--noise", "0:1"}).exitCode, 0);
    EXPECT_NEAR(likenessOf(mix.clean, load(output)).snrDb(), report["snr_db"].get<double>(), 0.01);
    EXPECT_EQ(loadPreset(preset).name, "tuned");
}

TEST_F(TuneCommand, KeepsTheRepairsOfThePresetThatItStartsFrom)
{
    const std::string start = folder / "start.json";
    savePreset(start, {"start", {{Settings(methodById("subtraction"))}}, true}, IfExists::Replace);
    ASSERT_EQ(tune({"--preset", start, "--vary", "alpha", "-o", preset}).exitCode, 0);
    EXPECT_TRUE(loadPreset(preset).restores);
}

TEST_F(TuneCommand, VariesOnlyWhatIsNamedAndPrintsTheChanges)
{
    const Outcome outcome = tune({"--set", "alpha=6", "--reduction", "3", "--vary", "alpha,reduction"});
    EXPECT_THAT(outcome.out, HasMatch("reduction=[0-9.]+ \\(was 3\\)\n  alpha=[0-9.]+ \\(was 6\\)\n$"));
    EXPECT_THAT(folder.names(), ElementsAre("clean.wav", "in.wav"));
}

TEST_F(TuneCommand, NamesAnUnknownParameter)
{
    const Outcome outcome = tune({"--vary", "beta"});
    EXPECT_EQ(outcome.exitCode, 2);
    EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("beta"), HasSubstr("alpha")));
}

TEST_F(TuneCommand, ReplacesNoFileUnaskedAndNeverARecording)
{
    writeBytes(preset, "mine");
    const Outcome refused = tune({"-o", preset});
    EXPECT_EQ(refused.exitCode, 1);
    EXPECT_EQ(refused.out, "") << "the search should not have run";
    EXPECT_EQ(bytesOf(preset), "mine");

    const std::string before = bytesOf(clean);
    EXPECT_EQ(tune({"-o", clean, "--force"}).exitCode, 2);
    EXPECT_EQ(bytesOf(clean), before);
}

TEST_F(TuneCommand, SaysWhatIsWrongWithTheCleanFile)
{
    saveWav(clean, mix.clean.slice(mix.during(0, 3)));
    EXPECT_THAT(tune({"-o", preset}).err, HasSubstr("48000 frames"));

    saveWav(clean, audioOf(16000, {tone(700, 0.2, 4, 16000)}));
    const Outcome outcome = tune({"-o", preset});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(outcome.err, HasSubstr("not the sound in this recording"));
    EXPECT_THAT(folder.names(), ElementsAre("clean.wav", "in.wav"));
}

} // namespace
} // namespace sordino::test
