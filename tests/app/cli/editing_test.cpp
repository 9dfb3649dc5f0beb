#include "tests/app/cli/command_line_fixture.h"
#include "tests/support/faults.h"

#include <nlohmann/json.hpp>

namespace sordino::test {
namespace {

TEST_F(CommandLine, RepairsAreReportedAndAreInWhatWasRemoved)
{
    const Samples faults =
        sum(scaled(driftingHum(60, 0.1, 4, 16000), 0.02), clickTrain(ClickKind::Impulse, 5, 0.1, 4, 16000));
    saveWav(input, audioOf(16000, {sum(sum(voice(4, 16000), whiteNoise(0.001, 4, 16000)), faults)}));
    const Outcome outcome =
        denoise({"--dehum", "auto", "--declick", "--reduction", "0", "--removed", "--json"});
    const auto file = nlohmann::json::parse(outcome.out)["files"][0];
    EXPECT_NEAR(file["hum_hz"], 60, 0.1);
    EXPECT_NEAR(file["clicks"], 20, 1);
    EXPECT_GT(snrDb(faults, samplesOf(load(output))), 15);

    EXPECT_EQ(denoise({"--dehum", "5"}).exitCode, 2);
    EXPECT_EQ(denoise({"--click-sensitivity", "70"}).exitCode, 2);
    EXPECT_EQ(denoise({"--declick", "--click-sensitivity", "101"}).exitCode, 2);
}

TEST_F(CommandLine, WithNoHumDehumSaysSoAndChangesNothing)
{
    EXPECT_THAT(denoise({"--dehum", "auto", "--reduction", "0"}).err, HasSubstr("No hum was found"));
    EXPECT_TRUE(bytesOf(output) == bytesOf(input));
}

TEST_F(CommandLine, ConvolveMixesTheWetWithTheDry)
{
    const std::string response = saveWav(folder / "echo.wav", audioOf(16000, {{0, 0, 0.5F}}));
    ASSERT_EQ(run({"convolve", input, "--response", response, "--wet", "50", "--unscaled", "--format",
                   "float", "-o", output})
                  .exitCode,
              0);
    const Samples dry = samplesOf(load(input));
    const Samples expected = sum(joined({scaled(dry, 0.5), {0, 0}}), joined({{0, 0}, scaled(dry, 0.25)}));
    EXPECT_LT(largestDifference(samplesOf(load(output)), expected), 1e-6);
}

TEST_F(CommandLine, ExportWritesAProjectsChosenCandidateAndFindsAMovedSource)
{
    const std::string fixture = SORDINO_FIXTURES "/project-v1";
    std::filesystem::copy(fixture, folder / "job");
    std::filesystem::rename(folder / "job/take.wav", folder / "elsewhere.wav");
    const std::string project = folder / "job/work.sordino";
    EXPECT_THAT(run({"export", project, "-o", output}).err,
                HasSubstr("take.wav”, which is no longer there. --source"));
    for (const Words& more : {Words{"-o", output}, Words{"-o", folder / "removed.wav", "--removed"}}) {
        Words arguments{"export", project, "--source", folder / "elsewhere.wav", "--format", "float"};
        arguments.insert(arguments.end(), more.begin(), more.end());
        ASSERT_EQ(run(arguments).exitCode, 0);
    }
    const Samples edited = samplesOf(load(fixture + "/result.wav"));
    EXPECT_LT(snrDb(edited, samplesOf(load(output))), 40);
    EXPECT_GT(snrDb(edited, sum(samplesOf(load(output)), samplesOf(load(folder / "removed.wav")))), 60);
}

} // namespace
} // namespace sordino::test
