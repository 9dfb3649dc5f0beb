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

TEST_F(CommandLine, HealFillsGapsAndTakesABeepOutOfABox)
{
    const Samples chord = sum(majorChord(220, 0.1, 3, 16000), whiteNoise(0.0005, 3, 16000));
    const auto healedSnrDb = [&](const Samples& damaged, Words options) {
        saveWav(input, audioOf(16000, {damaged}));
        options.insert(options.begin(), {"heal", input, "-o", output, "--force"});
        EXPECT_EQ(run(options).exitCode, 0);
        return snrDb(chord, samplesOf(load(output)));
    };
    EXPECT_GT(healedSnrDb(withHoles(chord, {{8000, 8320}, {32'000, 32'160}}),
                          {"--range", "2:2.01", "--range", "500ms:520ms"}),
              45);
    const Samples beep = joined({silence(1, 16000), tone(2000, 0.2, 0.5, 16000), silence(1.5, 16000)});
    EXPECT_GT(healedSnrDb(sum(chord, beep), {"--range", "0.95:1.55", "--band", "1800:2200"}), 30);
}

TEST_F(CommandLine, HealNamesWhatItCannotDoAndWritesNothing)
{
    const auto complaintAt = [&](Words options) {
        options.insert(options.begin(), {"heal", input, "-o", output});
        return run(options).err;
    };
    EXPECT_THAT(complaintAt({}), HasSubstr("--range is required"));
    EXPECT_THAT(complaintAt({"--range", "0:1"}), HasSubstr("The most is 0.2 s"));
    EXPECT_THAT(complaintAt({"--range", "0:1", "--band", "900"}), HasSubstr("LOW:HIGH"));
    EXPECT_THAT(complaintAt({"--range", "0:1", "--band", "9000:9500"}), HasSubstr("8000 Hz"));
    EXPECT_FALSE(std::filesystem::exists(output));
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
