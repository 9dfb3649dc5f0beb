#include "tests/app/cli/command_line_fixture.h"
#include "tests/support/levels.h"

#include <nlohmann/json.hpp>

namespace sordino::test {
namespace {

TEST_F(CommandLine, TakesAReferenceFromAFileOrAChannel)
{
    const Samples early = samplesOf(mix.noise, mix.noise.range().shifted(320));
    const std::string reference = saveWav(folder / "ref.wav", audioOf(16000, {early}));
    const auto report =
        nlohmann::json::parse(denoise({"--method", "lms", "--reference", reference, "--json"}).out);
    EXPECT_EQ(report.at("files").at(0).at("reference").at("delay"), 0.02);
    EXPECT_GT(snrImprovementDb(mix, load(output), mix.during(0, 3)), 10);

    saveWav(input = folder / "stereo.wav", audioOf(16000, {samplesOf(mix.noisy), early}));
    EXPECT_THAT(denoise({"--method", "lms", "--reference-channel", "2", "--force"}).out,
                HasSubstr("20 ms after"));
    EXPECT_GT(snrImprovementDb(mix, load(output), mix.during(0, 3)), 10);
}

TEST_F(CommandLine, SaysWhenTheReferenceIsMissingOrUnrelated)
{
    const Outcome missing = denoise({"--method", "wiener-reference"});
    EXPECT_EQ(missing.exitCode, 2);
    EXPECT_THAT(missing.err, HasSubstr("--reference"));

    const std::string other = saveWav(folder / "other.wav", audioOf(8000, {pinkNoise(0.1, 4, 8000, 9)}));
    EXPECT_THAT(denoise({"--method", "wiener-reference", "--reference", other}).err,
                HasSubstr("nothing in common"));
    EXPECT_EQ(samplesOf(load(output)), samplesOf(load(input)));
}

TEST_F(CommandLine, HighPassWorksWithoutAMethod)
{
    saveWav(input = folder / "rumble.wav", audioOf(16000, {tone(20, 0.5, 4, 16000)}));
    ASSERT_EQ(denoise({"--highpass", "200", "--reduction", "0"}).exitCode, 0);
    EXPECT_NEAR(levelDb(load(output), mix.during(1, 4)), -9.03 - 40, 0.1);
    EXPECT_EQ(denoise({"--highpass", "5"}).exitCode, 2);
}

TEST_F(CommandLine, ASavedProfileGivesWhatItsRegionGives)
{
    const std::string profile = folder / "noise.json";
    ASSERT_EQ(run({"profile", input, "--noise", "0:1", "-o", profile}).exitCode, 0);
    denoise({"--method", "wiener", "--noise", "0:1"});
    const std::string fromRegion = bytesOf(output);
    ASSERT_EQ(denoise({"--method", "wiener", "--profile", profile, "--force"}).exitCode, 0);
    EXPECT_EQ(bytesOf(output), fromRegion);
    EXPECT_THAT(run({"profile", input, "-o", profile}).err, HasSubstr("--force"));
}

TEST_F(CommandLine, TheProfileOfNoiseAloneHoldsAllOfIt)
{
    const auto savedDb = [&](const Samples& samples) {
        saveWav(input, audioOf(16000, {samples}));
        const Outcome outcome = run({"profile", input, "-o", folder / "noise.json", "--force", "--json"});
        return nlohmann::json::parse(outcome.out)["noise"]["level_db"].get<double>();
    };
    for (const Samples& noise : {pinkNoise(0.1, 6, 16000), mainsHum(50, 0.1, 6, 16000, 1)}) {
        EXPECT_NEAR(savedDb(noise), levelDb(noise), 1);
    }

    // Under unbroken sound it stays the floor that denoising finds.
    const double floorDb = savedDb(sum(withRms(voice(6, 16000), 0.1), pinkNoise(0.01, 6, 16000)));
    const auto found = nlohmann::json::parse(denoise({"--json"}).out)["files"][0]["noise"];
    EXPECT_EQ(found["source"], "floor");
    EXPECT_EQ(floorDb, found["level_db"].get<double>());
}

TEST_F(CommandLine, APresetIsSavedListedUsedAndDeleted)
{
    const auto asUser = [&](Words words) {
        words.insert(words.begin(), {"env", "XDG_CONFIG_HOME=" + folder / "config", SORDINO_CLI});
        return Process(words).wait();
    };
    ASSERT_EQ(
        asUser({"presets", "--save", "My hall", "--method", "subtraction", "--set", "alpha=3"}).exitCode, 0);
    EXPECT_THAT(asUser({"presets"}).out, HasSubstr("My hall: subtraction alpha=3"));

    const Words call{"denoise", input, "-o", output, "--preset", "My hall", "--reduction", "9", "--json"};
    const auto settings = nlohmann::json::parse(asUser(call).out).at("files").at(0).at("settings");
    EXPECT_EQ(settings.at("alpha"), 3);
    EXPECT_EQ(settings.at("reduction"), 9);

    ASSERT_EQ(asUser({"presets", "--delete", "My hall"}).exitCode, 0);
    const Outcome gone = asUser(call);
    EXPECT_EQ(gone.exitCode, 2);
    EXPECT_THAT(gone.err, HasSubstr("lms-balanced"));
}

} // namespace
} // namespace sordino::test
